// Parts are taken one at a time, the most typical of each kind first. One that no earlier shape
// can stand in for becomes a shape itself, and its own parts are treated in the same way. A match
// is always between what is drawn and what a reference would give, so errors do not add up.
// It must also leave the whole character unharmed.

#include "core/base/error.h"
#include "core/han/lexicon.h"
#include "core/model/resolve.h"
#include "core/radicals/assembly.h"
#include "core/radicals/factoring.h"

#include <deque>

namespace zigen {
namespace {

/// With fewer points, a nameless shape saves too little to be worth a reference.
constexpr size_t fewestPoints = 8;
/// How many shapes are ranked by their signatures, and how many of the best are then fitted.
constexpr size_t mostRanked = 1200;
constexpr size_t fewestFitted = 3;
constexpr size_t mostFitted = 10;
constexpr double mostUnlikeness = 0.1;
/// A part that is seen so often in one position is a radical to draw on, so its first few variants
/// keep their own contours.
constexpr size_t commonFrom = 40;
constexpr size_t wholeVariants = 6;

/// Nameless shapes are filed by their count of contours and their size.
using Drawer = std::array<int, 3>;

std::optional<Affine> exactMove(const Outline& from, const Outline& to)
{
    const Affine move = Affine::translation(rounded(bounds(to).min - bounds(from).min));
    if (!std::ranges::is_permutation(transformed(from, move), to))
        return std::nullopt;
    return move;
}

class Gatherer {
public:
    Gatherer(Factoring& plan, double unitsPerEm)
        : plan_(plan), unitsPerEm_(unitsPerEm), tolerance_(plan.options.tolerance * unitsPerEm)
    {
    }

    /// Returns the glyphs that can be taken apart into their parts.
    std::set<const SurveyedGlyph*> assemble(const Survey& survey, Progress& progress)
    {
        const auto& glyphs = survey.glyphs();
        for (const auto& glyph : glyphs)
            assemblies_[glyph.get()];
        std::vector<char> isSplit(glyphs.size());
        runInParallel(Message::tr("Comparing the ink"), glyphs.size(), progress, [&](size_t i) {
            auto& assembly = assemblies_.at(glyphs[i].get()) =
                std::make_unique<Assembly>(*glyphs[i], unitsPerEm_);
            const Sighting& whole = glyphs[i]->sightings.front();
            isSplit[i] = static_cast<char>(!whole.parts.empty() && assembly->splitIntoParts(whole));
        });
        std::set<const SurveyedGlyph*> split;
        for (size_t i = 0; i < glyphs.size(); ++i) {
            if (isSplit[i] != 0)
                split.insert(glyphs[i].get());
        }
        return split;
    }

    void addExisting(const GlyphHeader& radical, Outline outline)
    {
        const Signature signature(outline, unitsPerEm_);
        add({std::move(outline), {}, radical.form, radical.id, {}}, signature, {});
    }

    /// Returns the use that stands for a sighting.
    size_t share(const Sighting& sighting, bool common)
    {
        const LiftedPart drawn = sighting.lift();
        std::vector<size_t> inPlace;
        std::vector<size_t> elsewhere;
        if (!isUnknownPart(sighting.form.part)) {
            for (const size_t shape : named_[sighting.form.part]) {
                const bool serves = !sighting.isTopLevel() ||
                                    plan_.shapes[shape].form->position == sighting.form.position;
                (serves ? inPlace : elsewhere).push_back(shape);
            }
        }
        if (const auto match = bestMatch({&sighting, {}}, drawn, sighting.signature, inPlace))
            return use({match->first, match->second, &sighting, {}});

        Factoring::Shape shape{.form = sighting.form};
        if (const auto match = bestMatch({&sighting, {}}, drawn, sighting.signature, elsewhere)) {
            shape.parts.push_back(use({match->first, match->second, &sighting, {}}));
        } else if (common && inPlace.size() < wholeVariants) {
            shape.contours = drawn.outline;
        } else if (sighting.parts.empty() ||
                   !assemblies_.at(sighting.glyph)->splitIntoParts(sighting)) {
            sharePieces(shape, sighting, drawn);
        } else {
            for (const Sighting* part : sighting.parts)
                shape.parts.push_back(share(*part, false));
        }
        return use({add(std::move(shape), sighting.signature, drawn.cuts), {}, &sighting, {}});
    }

    void sharePieces(Factoring::Shape& holder, const Sighting& sighting, const LiftedPart& drawn)
    {
        std::vector<Outline> pieces = connectedShapes(drawn.outline);
        assemblies_.at(sighting.glyph)->splitIntoPieces(sighting, pieces);
        for (size_t i = 0; i < pieces.size(); ++i) {
            if (pointCount(pieces[i]) < fewestPoints) {
                std::ranges::move(pieces[i], std::back_inserter(holder.contours));
                continue;
            }
            const Signature signature(pieces[i], unitsPerEm_);
            auto match = bestMatch({&sighting, i}, {pieces[i], drawn.cuts}, signature,
                                   namelessLike(pieces[i]));
            if (!match) {
                std::vector<Point> cuts = drawn.cuts;
                std::erase_if(
                    cuts, [box = bounds(pieces[i]).grown(1)](Point p) { return !box.contains(p); });
                match.emplace(add({.contours = std::move(pieces[i])}, signature, std::move(cuts)),
                              Affine());
            }
            holder.parts.push_back(use({match->first, match->second, &sighting, i}));
        }
    }

private:
    struct Look {
        Signature signature;
        Boundary boundary;
        /// Where it was cut from the rest of its character.
        std::vector<Point> cuts;
    };

    /// A cut end shows as a stump, unless it meets a neighbour in the new place too.
    bool hidesItsCuts(size_t shape, const Affine& map, const LiftedPart& drawn) const
    {
        constexpr double sameCut = 0.03;
        return std::ranges::all_of(looks_[shape].cuts, [&](Point cut) {
            return std::ranges::any_of(drawn.cuts, [&](Point own) {
                return distance(map(cut), own) <= sameCut * unitsPerEm_;
            });
        });
    }

    size_t use(const Factoring::Use& use)
    {
        plan_.shapes[use.shape].uses.push_back(plan_.uses.size());
        plan_.uses.push_back(use);
        return plan_.uses.size() - 1;
    }

    size_t add(Factoring::Shape shape, const Signature& signature, std::vector<Point> cuts)
    {
        const size_t index = plan_.shapes.size();
        (shape.form ? named_[shape.form->part] : nameless_[drawerOf(shape.contours)])
            .push_back(index);
        plan_.shapes.push_back(std::move(shape));
        looks_.push_back(
            {signature, Boundary(plan_.resolved(index), unitsPerEm_), std::move(cuts)});
        return index;
    }

    Drawer drawerOf(const Outline& outline) const
    {
        const Vector size = bounds(outline).grown(0.03 * unitsPerEm_).size();
        const auto step = [](double length) {
            return static_cast<int>(std::log(std::max(length, 1.0)) / mostScaling);
        };
        return {static_cast<int>(outline.size()), step(size.x), step(size.y)};
    }

    std::vector<size_t> namelessLike(const Outline& outline) const
    {
        const auto [contours, width, height] = drawerOf(outline);
        std::vector<size_t> found;
        for (const int x : {width, width - 1, width + 1}) {
            for (const int y : {height, height - 1, height + 1}) {
                if (const auto drawer = nameless_.find({contours, x, y}); drawer != nameless_.end())
                    std::ranges::copy(drawer->second, std::back_inserter(found));
            }
        }
        return found;
    }

    /// The character takes it in place of `slot`.
    std::optional<std::pair<size_t, Affine>> bestMatch(const Assembly::Slot& slot,
                                                       const LiftedPart& drawn,
                                                       const Signature& signature,
                                                       std::vector<size_t> choices)
    {
        choices.resize(std::min(choices.size(), mostRanked));
        std::vector<std::pair<double, size_t>> ranked;
        for (const size_t shape : choices) {
            const double far = unlikeness(signature, looks_[shape].signature);
            if (far < mostUnlikeness)
                ranked.emplace_back(far, shape);
        }
        if (ranked.empty())
            return std::nullopt;
        std::ranges::sort(ranked);
        if (tolerance_ == 0) {
            for (size_t i = 0; i < std::min(ranked.size(), mostFitted); ++i) {
                if (const auto move = exactMove(plan_.resolved(ranked[i].second), drawn.outline))
                    return std::pair(ranked[i].second, *move);
            }
            return std::nullopt;
        }
        const ShapeMatcher matcher(drawn, tolerance_, unitsPerEm_);
        std::multimap<double, std::pair<size_t, Affine>> fits;
        const auto takeBest = [&]() -> std::optional<std::pair<size_t, Affine>> {
            for (const auto& [error, fit] : std::exchange(fits, {})) {
                if (assemblies_.at(slot.first->glyph)
                        ->replace(slot, transformed(plan_.resolved(fit.first), fit.second)))
                    return fit;
            }
            return std::nullopt;
        };
        size_t tried = 0;
        for (const auto& [far, shape] : ranked) {
            if ((drawn.cuts.empty() && !looks_[shape].cuts.empty()) ||
                !matcher.mayFit(looks_[shape].boundary))
                continue;
            if (const auto fit = matcher.fit(looks_[shape].boundary);
                fit && hidesItsCuts(shape, fit->transform, drawn))
                fits.emplace(fit->error, std::pair(shape, fit->transform));
            if (++tried == mostFitted)
                break;
            if (auto best = tried >= fewestFitted ? takeBest() : std::nullopt)
                return best;
        }
        return takeBest();
    }

    Factoring& plan_;
    double unitsPerEm_;
    double tolerance_;
    std::deque<Look> looks_;
    std::map<const SurveyedGlyph*, std::unique_ptr<Assembly>> assemblies_;
    QHash<QString, std::vector<size_t>> named_;
    std::map<Drawer, std::vector<size_t>> nameless_;
};

/// Those that are most like the others come first.
void sortByTypicality(std::vector<const Sighting*>& group)
{
    constexpr size_t mostCompared = 32;
    const size_t count = std::min(group.size(), mostCompared);
    const auto sizeOf = [](const Sighting* s) { return s->box().grown(30).size(); };
    std::map<const Sighting*, double> kinship;
    for (size_t i = 0; i < count; ++i) {
        const Sighting* other = group[i * group.size() / count];
        const Vector size = sizeOf(other);
        for (const Sighting* each : group) {
            const Vector own = sizeOf(each);
            const double stretch = std::hypot(std::log(own.x / size.x), std::log(own.y / size.y));
            if (each != other)
                kinship[each] += std::exp(-unlikeness(each->signature, other->signature) / 0.02 -
                                          std::pow(stretch / mostScaling, 2));
        }
    }
    std::ranges::stable_sort(group, std::greater(), [&](const Sighting* s) { return kinship[s]; });
}

/// The parts of the characters, by what and where they are. Simple ones come first, since the
/// others are made of them.
std::vector<std::vector<const Sighting*>> groupedParts(const Survey& survey,
                                                       const std::set<const SurveyedGlyph*>& split,
                                                       const Lexicon& lexicon, Progress& progress)
{
    std::map<std::tuple<int, QString, Position>, std::vector<const Sighting*>> byForm;
    for (const auto& glyph : survey.glyphs()) {
        if (!split.contains(glyph.get()))
            continue;
        for (const Sighting* part : glyph->sightings.front().parts) {
            const RadicalForm& form = part->form;
            byForm[{lexicon.strokeCount(form.part), form.part, form.position}].push_back(part);
        }
    }
    std::vector<std::vector<const Sighting*>> groups;
    groups.reserve(byForm.size());
    for (auto& entry : byForm)
        groups.push_back(std::move(entry.second));
    runInParallel(Message::tr("Comparing parts"), groups.size(), progress,
                  [&](size_t i) { sortByTypicality(groups[i]); });
    return groups;
}

/// A new radical takes the role that it has in most of its characters.
void settleRoles(Factoring& plan)
{
    for (Factoring::Shape& shape : plan.shapes) {
        std::map<RadicalRole, int> votes;
        for (const size_t use : shape.uses) {
            if (plan.uses[use].sighting->isTopLevel())
                ++votes[plan.uses[use].sighting->form.role];
        }
        if (shape.form && !shape.glyph && !votes.empty())
            shape.form->role =
                std::ranges::max_element(votes, {}, [](auto& vote) { return vote.second; })->first;
    }
}

} // namespace

Factoring findRadicals(const Font& font, const std::vector<GlyphId>& glyphs,
                       const FactoringOptions& options, Progress& progress)
{
    Factoring plan;
    plan.options = options;
    std::vector<GlyphId> flat;
    for (const GlyphId id : glyphs) {
        const GlyphHeader& glyph = font.header(id);
        if (!font.isRadical(id) && !glyph.form && (options.anew || glyph.references.empty()))
            flat.push_back(id);
        else if (glyph.isEncoded())
            ++plan.passedOver;
    }
    plan.survey = std::make_shared<const Survey>(font, flat, options.tolerance > 0, progress);

    Gatherer gatherer(plan, font.info().unitsPerEm);
    for (const GlyphId id : font.glyphIds()) {
        if (font.header(id).form && !options.anew)
            gatherer.addExisting(font.header(id), resolveOutline(font, id));
    }
    const auto split = gatherer.assemble(*plan.survey, progress);
    const auto groups = groupedParts(*plan.survey, split, Lexicon(font.info()), progress);
    std::map<const Sighting*, size_t> uses;
    progress.begin(Message::tr("Gathering parts that are alike"), groups.size());
    for (const auto& group : groups) {
        for (const Sighting* part : group)
            uses[part] = gatherer.share(*part, group.size() >= commonFrom);
        progress.advance();
    }
    std::vector<Factoring::Shape> characters;
    progress.begin(Message::tr("Gathering other shapes"), plan.survey->glyphs().size());
    for (const auto& glyph : plan.survey->glyphs()) {
        Factoring::Shape& character = characters.emplace_back(Factoring::Shape{.glyph = glyph->id});
        const Sighting& whole = glyph->sightings.front();
        if (split.contains(glyph.get())) {
            for (const Sighting* part : whole.parts)
                character.parts.push_back(uses[part]);
        } else {
            gatherer.sharePieces(character, whole, whole.lift());
        }
        progress.advance();
    }
    settleRoles(plan);
    plan.firstCharacter = plan.shapes.size();
    std::ranges::move(characters, std::back_inserter(plan.shapes));
    return plan;
}

} // namespace zigen
