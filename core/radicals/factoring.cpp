#include "core/radicals/factoring.h"

#include "core/base/error.h"
#include "core/base/unicode.h"
#include "core/geometry/cleanup.h"
#include "core/geometry/contour_places.h"
#include "core/geometry/islands.h"
#include "core/han/lexicon.h"
#include "core/model/font_edits.h"
#include "core/model/resolve.h"
#include "core/radicals/assembly.h"
#include "core/radicals/gathering.h"
#include "core/radicals/library.h"
#include "core/radicals/library_writer.h"
#include "core/radicals/sharing.h"

namespace zigen {
namespace {

/// With fewer points, an island that depicts nothing saves too little to be worth a reference.
constexpr size_t fewestPoints = 8;
/// A part that characters name so often in one position is a radical to draw on, and stays whole.
constexpr int commonFrom = 40;
/// So does one of no more strokes than this, and one with a single stroke for a part and no more
/// than that.
constexpr int mostStrokesKeptWhole = 4;
constexpr int mostStrokesWithSingle = 6;
constexpr Ems strokeSmoothing{0.001};
/// A bar may step by so much where another stroke crosses it, and is still level.
constexpr Ems strokeStep{0.002};

/// The library that is there shows what the parts look like.
std::vector<GlyphId> withExamples(const Font& font, std::vector<GlyphId> glyphs,
                                  const FactoringOptions& options)
{
    for (const PartVariants& entry :
         options.anew ? std::vector<PartVariants>() : radicalLibrary(font))
        glyphs.push_back(entry.variants.front());
    return glyphs;
}

/// With a few other characters for each part that those have too seldom.
std::vector<GlyphId> withRelatives(const Font& font, std::vector<GlyphId> glyphs)
{
    constexpr int examplesOfPart = 8;
    constexpr size_t mostRelatives = 400;
    const Lexicon lexicon(font.info());
    const auto partsOf = [&](GlyphId id) {
        return lexicon.describe(partDrawnBy(font.identity(id))).parts;
    };
    std::erase_if(glyphs, [&](GlyphId id) { return partsOf(id).empty(); });
    QHash<QString, int> counts;
    for (const GlyphId id : glyphs) {
        for (const QString& part : partsOf(id))
            ++counts[part];
    }
    const std::set<GlyphId> chosen(glyphs.begin(), glyphs.end());
    for (const GlyphId id : chosen.empty() ? std::vector<GlyphId>() : font.glyphIds()) {
        if (chosen.contains(id) || !font.identity(id).isEncoded() ||
            glyphs.size() == chosen.size() + mostRelatives)
            continue;
        bool isWanted = false;
        for (const QString& part : partsOf(id)) {
            if (const auto count = counts.find(part);
                count != counts.end() && ++*count <= examplesOfPart)
                isWanted = true;
        }
        if (isWanted)
            glyphs.push_back(id);
    }
    return glyphs;
}

class Factorer {
public:
    Factorer(const Font& font, const std::vector<GlyphId>& glyphs, const FactoringOptions& options,
             Progress& progress)
        : font_(font), options_(options), em_(font.info().em()),
          tolerance_(options.tolerance * em_), lexicon_(font.info()), progress_(progress),
          survey_(font, withExamples(font, glyphs, options), tolerance_ > 0, progress)
    {
    }

    void factor(Factoring& plan)
    {
        listOccurrences();
        adopt(gatherIslands(gatherParts(), tolerance_, em_, progress_));
        runInParallel(Message::tr("Finding forms"), drawings_.size(), progress_,
                      [&](size_t i) { shareShapes(drawings_[i], tolerance_); });
        runInParallel(Message::tr("Comparing the ink"), glyphs_.size(), progress_, [&](size_t i) {
            assemble(glyphs_[i].occurrences, glyphs_[i].rest,
                     resolveOutline(font_, glyphs_[i].glyph->id), drawings_, tolerance_, em_);
        });
        writeLibrary(plan, glyphs_, drawings_, progress_);
    }

    std::map<GlyphId, Outline> likelyStrokes()
    {
        listOccurrences();
        gatherParts();
        std::map<GlyphId, Outline> strokes;
        for (const FactoredGlyph& glyph : glyphs_) {
            if (std::ranges::all_of(glyph.occurrences,
                                    [](auto& each) { return each.fitted.empty(); }))
                continue;
            for (const Occurrence& each : glyph.occurrences)
                std::ranges::copy(each.fitted.empty() ? each.drawn : each.fitted,
                                  std::back_inserter(strokes[glyph.glyph->id]));
        }
        return strokes;
    }

private:
    bool staysWhole(const Sighting& sighting) const
    {
        if (sighting.parts.empty() || !sighting.parent || sighting.isRemainder)
            return sighting.parts.empty();
        const int strokes = lexicon_.strokeCount(sighting.depicts.part);
        const bool hasSingle = std::ranges::any_of(sighting.parts, [&](const Sighting* part) {
            return lexicon_.strokeCount(part->depicts.part) == 1;
        });
        return common_.contains(sighting.depicts.part) ||
               (strokes > 0 &&
                strokes <= (hasSingle ? mostStrokesWithSingle : mostStrokesKeptWhole));
    }

    /// Without the points that other strokes left where they crossed, and in whole units.
    Outline tidied(Outline strokes) const
    {
        if (tolerance_ == 0)
            return strokes;
        for (Contour& contour : strokes) {
            contour = simplified(contour, std::min(strokeSmoothing * em_, tolerance_ / 4));
            squareLongEdges(contour, std::min(strokeStep * em_, tolerance_ / 4));
            for (ContourPoint& point : contour.points)
                point.at = rounded(point.at);
        }
        return strokes;
    }

    void addOccurrences(FactoredGlyph& glyph, const Sighting& sighting) const
    {
        if (staysWhole(sighting)) {
            glyph.occurrences.push_back({&sighting, tidied(sighting.lift())});
            return;
        }
        for (const Sighting* part : sighting.parts)
            addOccurrences(glyph, *part);
    }

    void listOccurrences()
    {
        std::map<std::pair<QString, Position>, int> named;
        for (const auto& glyph : survey_.glyphs()) {
            for (const Sighting& each : glyph->sightings) {
                if (each.isTopLevel() &&
                    ++named[{each.depicts.part, each.depicts.position}] == commonFrom)
                    common_.insert(each.depicts.part);
            }
        }
        glyphs_.resize(survey_.glyphs().size());
        runInParallel(Message::tr("Comparing parts"), glyphs_.size(), progress_, [&](size_t i) {
            FactoredGlyph& glyph = glyphs_[i] = {survey_.glyphs()[i].get()};
            const Sighting& whole = glyph.glyph->sightings.front();
            if (font_.identity(glyph.glyph->id).depicts)
                return;
            if (!whole.parts.empty()) {
                addOccurrences(glyph, whole);
            } else if (tolerance_ == 0 || !isIdeograph(characterOfPart(whole.depicts.part))) {
                for (Outline& island : islandsOf(whole.lift())) {
                    if (pointCount(island) < fewestPoints)
                        std::ranges::move(island, std::back_inserter(glyph.rest));
                    else
                        glyph.occurrences.push_back({&whole, std::move(island)});
                }
            }
        });
        std::erase_if(glyphs_, [](const FactoredGlyph& each) { return each.occurrences.empty(); });
    }

    void adopt(std::vector<RadicalDrawing> drawings)
    {
        for (RadicalDrawing& drawing : drawings) {
            for (Occurrence* each : drawing.occurrences)
                each->drawing = drawings_.size();
            drawings_.push_back(std::move(drawing));
        }
    }

    /// Returns the occurrences that are no parts, but islands.
    std::vector<Occurrence*> gatherParts()
    {
        using Gathering = std::pair<std::vector<Occurrence*>, std::vector<RadicalDrawing>>;
        std::map<QString, Gathering> byPart;
        std::vector<Occurrence*> islands;
        for (FactoredGlyph& glyph : glyphs_) {
            for (Occurrence& each : glyph.occurrences) {
                if (!each.sighting->parent)
                    islands.push_back(&each);
                else if (!isUnknownPart(each.sighting->depicts.part))
                    byPart[each.sighting->depicts.part].first.push_back(&each);
            }
        }
        for (const GlyphId id : options_.anew ? std::vector<GlyphId>() : font_.glyphIds()) {
            const auto& depicts = font_.identity(id).depicts;
            if (const Outline ink = depicts ? resolveOutline(font_, id) : Outline();
                !ink.empty() && byPart.contains(depicts->part))
                byPart[depicts->part].second.push_back(
                    {depicts,
                     {.contours = ink, .forms = font_.glyph(id)->forms},
                     id,
                     font_.radicalsOf(id).empty() && std::ranges::all_of(ink, &Contour::closed)});
        }
        std::vector<Gathering*> parts;
        parts.reserve(byPart.size());
        for (auto& entry : byPart)
            parts.push_back(&entry.second);
        // The long ones first, so that the threads end together.
        std::ranges::stable_sort(parts, std::greater(),
                                 [](auto* part) { return part->first.size(); });
        runInParallel(
            Message::tr("Gathering parts that are alike"), parts.size(), progress_, [&](size_t i) {
                auto& [occurrences, drawings] = *parts[i];
                gatherPart(occurrences,
                           lexicon_.strokeCount(occurrences.front()->sighting->depicts.part),
                           drawings, tolerance_, em_);
            });
        for (Gathering* part : parts)
            adopt(std::move(part->second));
        return islands;
    }

    const Font& font_;
    FactoringOptions options_;
    Em em_;
    double tolerance_;
    Lexicon lexicon_;
    Progress& progress_;
    Survey survey_;
    QSet<QString> common_;
    std::vector<FactoredGlyph> glyphs_;
    std::vector<RadicalDrawing> drawings_;
};

void restoreRejected(Font& font, const Font& before, const Factoring& plan,
                     const std::set<size_t>& rejected)
{
    // From the last, so that the references before each keep their numbers.
    for (auto index = rejected.rbegin(); index != rejected.rend(); ++index) {
        const Factoring::Use& use = plan.uses[*index];
        font.edit(use.character, [&](Glyph& glyph) {
            glyph.references.erase(glyph.references.begin() +
                                   static_cast<ptrdiff_t>(use.reference));
            std::ranges::copy(use.drawn, std::back_inserter(glyph.contours));
        });
        if (font.radicalsOf(use.character).empty())
            font.restore(use.character, before);
    }
    // A radical is added before its users.
    const std::vector<GlyphId> added = font.changeSince(before).added;
    for (auto id = added.rbegin(); id != added.rend(); ++id) {
        if (!font.isRadical(*id))
            font.remove(*id);
    }
}

/// The most used variant of a part gets the lowest number that is free.
void nameRadicals(Font& font, const Font& before)
{
    std::multimap<size_t, GlyphId, std::greater<>> byUses;
    for (const GlyphId id : font.changeSince(before).added) {
        byUses.emplace(font.usersOf(id).size(), id);
        font.edit(id, [&](Glyph& glyph) {
            glyph.name = unusedName(font, "new." + QString::number(static_cast<int>(id)));
        });
    }
    RadicalNames names;
    for (const auto& entry : byUses)
        font.edit(entry.second,
                  [&](Glyph& glyph) { glyph.name = names.next(font, glyph.depicts); });
}

} // namespace

Factoring findRadicals(const Font& font, const std::vector<GlyphId>& glyphs,
                       const FactoringOptions& options, Progress& progress)
{
    Factoring plan{options, font};
    std::vector<GlyphId> flat;
    for (const GlyphId id : glyphs) {
        const GlyphIdentity& glyph = font.identity(id);
        if (!font.isRadical(id) && !glyph.depicts && (options.anew || font.radicalsOf(id).empty()))
            flat.push_back(id);
        else if (glyph.isEncoded())
            ++plan.passedOver;
    }
    Factorer(font, flat, options, progress).factor(plan);
    return plan;
}

GlyphRemarks applyFactoring(Font& font, const Factoring& plan, const std::set<size_t>& rejected,
                            Progress& progress)
{
    Font result = plan.font;
    restoreRejected(result, font, plan, rejected);
    // Each character was checked as it was put together, but not with some of its uses rejected.
    constexpr Ems leastReach{0.003};
    GlyphRemarks left =
        keepLooks(result, font, (plan.options.tolerance + leastReach) * font.info().em(), progress);
    removeAbandonedRadicals(result, font);
    nameRadicals(result, font);
    font = result;
    return left;
}

std::map<GlyphId, Outline> likelyStrokes(const Font& font, const std::vector<GlyphId>& glyphs,
                                         Progress& progress)
{
    return Factorer(font, withRelatives(font, glyphs), {.anew = true}, progress).likelyStrokes();
}

} // namespace zigen
