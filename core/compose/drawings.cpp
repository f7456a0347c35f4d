#include "core/compose/drawings.h"

#include "core/analysis/analysis_choices.h"
#include "core/base/error.h"
#include "core/geometry/islands.h"
#include "core/model/draft_record.h"
#include "core/model/resolve.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

constexpr size_t allLearntUpTo = 7000;
/// So many show the designer's hand.
constexpr size_t sampleOfHand = 1200;
constexpr int examplesOfPosition = 12;

} // namespace

std::vector<GlyphId> draftRadicalsIn(const Font& font)
{
    std::vector<GlyphId> radicals = font.glyphIds();
    std::erase_if(radicals, [&](GlyphId id) {
        const GlyphIdentity& glyph = font.identity(id);
        return !glyph.depicts || !glyph.draft ||
               (glyph.status == GlyphStatus::None && isAsComposed(*font.glyph(id)));
    });
    return radicals;
}

std::vector<DrawnGlyph> drawingsToLearn(const Font& font, const Survey& survey,
                                        const std::vector<char32_t>& wanted,
                                        const std::vector<GlyphId>& pinned, Progress& progress)
{
    const Lexicon lexicon(font.info());
    const QSet<QString> parts = lexicon.partsWithin(wanted);
    const size_t count = survey.glyphs().size();
    const size_t step = wanted.empty() && count <= allLearntUpTo ? 1 : 1 + count / sampleOfHand;
    std::vector<DrawnGlyph> drawings;
    std::map<std::pair<QString, Position>, int> seen;
    for (size_t i = 0; i < count; ++i) {
        const SurveyedGlyph& glyph = *survey.glyphs()[i];
        const Depiction& whole = glyph.sightings.front().depicts;
        const Description pair = lexicon.describe(whole.part).inTwo();
        std::vector places{std::pair(whole.part, whole.position)};
        for (size_t k = 0; k < pair.parts.size(); ++k)
            places.emplace_back(pair.parts[k], pair.positionOf(k));
        bool isTaken = i % step == 0 || std::ranges::count(pinned, glyph.id) > 0;
        for (const auto& slot :
             std::span(places).subspan(wanted.empty() && !pair.parts.empty() ? 1 : 0))
            isTaken = ((wanted.empty() || parts.contains(slot.first)) &&
                       ++seen[slot] <= examplesOfPosition) ||
                      isTaken;
        // The survey has split only the glyphs that have parts.
        if (isTaken)
            drawings.push_back(
                {glyph.id, pair.parts.empty() ? Outline() : glyph.dissection.outline()});
    }
    for (const GlyphId id : draftRadicalsIn(font))
        drawings.push_back({id, {}});
    const Limits limits = styleOf(font).settings.limits;
    runInParallel(Message::tr("Finding strokes"), drawings.size(), progress, [&](size_t i) {
        Outline& strokes = drawings[i].strokes;
        if (strokes.empty()) {
            strokes = resolveOutline(font, drawings[i].glyph);
            std::erase_if(strokes, [](const Contour& c) { return !c.closed || c.size() < 2; });
            if (pointCount(strokes) <= mostSplitPoints)
                strokes = strokesAsDrawn(withInkOnLeft(std::move(strokes)), limits);
        }
    });
    std::erase_if(drawings, [](const DrawnGlyph& each) {
        return each.strokes.size() > mostFragments ||
               pointCount(each.strokes) > 2 * mostSplitPoints;
    });
    return drawings;
}

} // namespace zigen
