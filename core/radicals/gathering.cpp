// Parts are taken one at a time, the most typical of each kind first. One that no earlier prototype
// can stand in for becomes a prototype itself, and its own parts are treated in the same way. A
// match is always between what is drawn and what a reference would give, so errors do not add up.
// It must also leave the whole character unharmed.

#include "core/base/error.h"
#include "core/han/lexicon.h"
#include "core/model/resolve.h"
#include "core/radicals/assembly.h"
#include "core/radicals/factoring.h"

#include <deque>

namespace zigen {
namespace {

/// With fewer points, a nameless prototype saves too little to be worth a reference.
constexpr size_t fewestPoints = 8;
/// How many prototypes are ranked by their signatures, and how many of the best are then fitted.
constexpr size_t mostRanked = 1200;
constexpr size_t fewestFitted = 3;
constexpr size_t mostFitted = 10;
constexpr double mostUnlikeness = 0.1;
/// A part that is seen so often in one position is a radical to draw on, so its first few variants
/// keep their own contours.
constexpr size_t commonFrom = 40;
constexpr size_t wholeVariants = 6;

/// Added round a box before sizes are compared, so that a thin part is not judged by its stroke's
/// width.
constexpr Ems sizeMargin{0.03};
/// The `unlikeness` at which two drawings count 1/e as kin.
constexpr double kinUnlikeness = 0.02;

/// Nameless prototypes are filed by their count of contours and their size.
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
    Gatherer(Factoring& plan, Em em) : plan_(plan), em_(em), tolerance_(plan.options.tolerance * em)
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
                std::make_unique<Assembly>(*glyphs[i], em_);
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

    void addExisting(const GlyphIdentity& radical, Outline outline)
    {
        const Signature signature(outline, em_);
        add({std::move(outline), {}, radical.depicts, radical.id, {}}, signature, {});
    }

    /// Returns the use that stands for a sighting.
    size_t share(const Sighting& sighting, bool common)
    {
        const LiftedPart drawn = sighting.lift();
        std::vector<size_t> inPlace;
        std::vector<size_t> elsewhere;
        if (!isUnknownPart(sighting.depicts.part)) {
            for (const size_t prototype : named_[sighting.depicts.part]) {
                const bool serves =
                    !sighting.isTopLevel() ||
                    plan_.prototypes[prototype].depicts->position == sighting.depicts.position;
                (serves ? inPlace : elsewhere).push_back(prototype);
            }
        }
        if (const auto match = bestMatch({&sighting, {}}, drawn, sighting.signature, inPlace))
            return use({match->first, match->second, &sighting, {}});

        Factoring::Prototype prototype{.depicts = sighting.depicts};
        if (const auto match = bestMatch({&sighting, {}}, drawn, sighting.signature, elsewhere)) {
            prototype.parts.push_back(use({match->first, match->second, &sighting, {}}));
        } else if (common && inPlace.size() < wholeVariants) {
            prototype.contours = drawn.outline;
        } else if (sighting.parts.empty() ||
                   !assemblies_.at(sighting.glyph)->splitIntoParts(sighting)) {
            sharePieces(prototype, sighting, drawn);
        } else {
            for (const Sighting* part : sighting.parts)
                prototype.parts.push_back(share(*part, false));
        }
        return use({add(std::move(prototype), sighting.signature, drawn.cuts), {}, &sighting, {}});
    }

    void sharePieces(Factoring::Prototype& holder, const Sighting& sighting,
                     const LiftedPart& drawn)
    {
        std::vector<Outline> pieces = islandsOf(drawn.outline);
        assemblies_.at(sighting.glyph)->splitIntoPieces(sighting, pieces);
        for (size_t i = 0; i < pieces.size(); ++i) {
            if (pointCount(pieces[i]) < fewestPoints) {
                std::ranges::move(pieces[i], std::back_inserter(holder.contours));
                continue;
            }
            const Signature signature(pieces[i], em_);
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
    bool hidesItsCuts(size_t prototype, const Affine& map, const LiftedPart& drawn) const
    {
        constexpr Ems sameCut{0.03};
        return std::ranges::all_of(looks_[prototype].cuts, [&](Point cut) {
            return std::ranges::any_of(
                drawn.cuts, [&](Point own) { return distance(map(cut), own) <= sameCut * em_; });
        });
    }

    size_t use(const Factoring::Use& use)
    {
        plan_.prototypes[use.prototype].uses.push_back(plan_.uses.size());
        plan_.uses.push_back(use);
        return plan_.uses.size() - 1;
    }

    size_t add(Factoring::Prototype prototype, const Signature& signature, std::vector<Point> cuts)
    {
        const size_t index = plan_.prototypes.size();
        (prototype.depicts ? named_[prototype.depicts->part]
                           : nameless_[drawerOf(prototype.contours)])
            .push_back(index);
        plan_.prototypes.push_back(std::move(prototype));
        looks_.push_back({signature, Boundary(plan_.resolved(index), em_), std::move(cuts)});
        return index;
    }

    Drawer drawerOf(const Outline& outline) const
    {
        const Vector size = bounds(outline).grown(sizeMargin * em_).size();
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
        for (const size_t prototype : choices) {
            const double far = unlikeness(signature, looks_[prototype].signature);
            if (far < mostUnlikeness)
                ranked.emplace_back(far, prototype);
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
        const OutlineMatcher matcher(drawn, tolerance_, em_);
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
        for (const auto& [far, prototype] : ranked) {
            if ((drawn.cuts.empty() && !looks_[prototype].cuts.empty()) ||
                !matcher.mayFit(looks_[prototype].boundary))
                continue;
            if (const auto fit = matcher.fit(looks_[prototype].boundary);
                fit && hidesItsCuts(prototype, fit->transform, drawn))
                fits.emplace(fit->error, std::pair(prototype, fit->transform));
            if (++tried == mostFitted)
                break;
            if (auto best = tried >= fewestFitted ? takeBest() : std::nullopt)
                return best;
        }
        return takeBest();
    }

    Factoring& plan_;
    Em em_;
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
    const auto sizeOf = [](const Sighting* s) {
        return s->box().grown(1000 * sizeMargin.count()).size();
    };
    std::map<const Sighting*, double> kinship;
    for (size_t i = 0; i < count; ++i) {
        const Sighting* other = group[i * group.size() / count];
        const Vector size = sizeOf(other);
        for (const Sighting* each : group) {
            const Vector own = sizeOf(each);
            const double stretch = std::hypot(std::log(own.x / size.x), std::log(own.y / size.y));
            if (each != other)
                kinship[each] +=
                    std::exp(-unlikeness(each->signature, other->signature) / kinUnlikeness -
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
    std::map<std::tuple<int, QString, Position>, std::vector<const Sighting*>> byDepiction;
    for (const auto& glyph : survey.glyphs()) {
        if (!split.contains(glyph.get()))
            continue;
        for (const Sighting* part : glyph->sightings.front().parts) {
            const Depiction& depicts = part->depicts;
            byDepiction[{lexicon.strokeCount(depicts.part), depicts.part, depicts.position}]
                .push_back(part);
        }
    }
    std::vector<std::vector<const Sighting*>> groups;
    groups.reserve(byDepiction.size());
    for (auto& entry : byDepiction)
        groups.push_back(std::move(entry.second));
    runInParallel(Message::tr("Comparing parts"), groups.size(), progress,
                  [&](size_t i) { sortByTypicality(groups[i]); });
    return groups;
}

/// A new radical takes the role that it has in most of its characters.
void settleRoles(Factoring& plan)
{
    for (Factoring::Prototype& prototype : plan.prototypes) {
        std::map<RadicalRole, int> votes;
        for (const size_t use : prototype.uses) {
            if (plan.uses[use].sighting->isTopLevel())
                ++votes[plan.uses[use].sighting->depicts.role];
        }
        if (prototype.depicts && !prototype.glyph && !votes.empty())
            prototype.depicts->role =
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
        const GlyphIdentity& glyph = font.identity(id);
        if (!font.isRadical(id) && !glyph.depicts && (options.anew || font.radicalsOf(id).empty()))
            flat.push_back(id);
        else if (glyph.isEncoded())
            ++plan.passedOver;
    }
    plan.survey = std::make_shared<const Survey>(font, flat, options.tolerance > Ems(), progress);

    Gatherer gatherer(plan, font.info().unitsPerEm);
    for (const GlyphId id : font.glyphIds()) {
        if (font.identity(id).depicts && !options.anew)
            gatherer.addExisting(font.identity(id), resolveOutline(font, id));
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
    std::vector<Factoring::Prototype> characters;
    progress.begin(Message::tr("Gathering other shapes"), plan.survey->glyphs().size());
    for (const auto& glyph : plan.survey->glyphs()) {
        Factoring::Prototype& character =
            characters.emplace_back(Factoring::Prototype{.glyph = glyph->id});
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
    plan.firstCharacter = plan.prototypes.size();
    std::ranges::move(characters, std::back_inserter(plan.prototypes));
    return plan;
}

} // namespace zigen
