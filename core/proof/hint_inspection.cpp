#include "core/proof/hint_inspection.h"

#include "core/hinting/hinted_strokes.h"
#include "core/hinting/override_edits.h"
#include "core/proof/preview_font.h"

namespace zigen {
namespace {

HintSubject subjectOf(const Font& font, GlyphId id)
{
    return {trueTypeParts(recipeFor(font, id, {})), traitsOf(font, id)};
}

} // namespace

bool HintInspection::areNeighbours(size_t a, size_t b) const
{
    return plan.strokes[a].axis == plan.strokes[b].axis &&
           std::ranges::any_of(plan.on(plan.strokes[a].axis).gaps, [&](const Gap& gap) {
               return (gap.below == fits[a].stem && gap.above == fits[b].stem) ||
                      (gap.below == fits[b].stem && gap.above == fits[a].stem);
           });
}

bool HintInspection::isBetweenStrokes(size_t stroke) const
{
    std::set<bool> sides;
    for (size_t other = 0; other < fits.size(); ++other) {
        if (areNeighbours(stroke, other))
            sides.insert(plan.strokes[other].body.low > plan.strokes[stroke].body.low);
    }
    return sides.size() == 2;
}

HintInspection inspectHints(const Font& font, GlyphId id, const HintStandards& standards, int ppem)
{
    const HintSubject subject = subjectOf(font, id);
    Progress unwatched;
    HintInspection result;
    result.glyph = id;
    result.ppem = ppem;
    result.em = font.info().em();
    result.emSquare = font.info().emSquare();
    result.outline = subject.outline();
    // First, since it refuses a glyph that is too large to hint.
    result.bitmap = PreviewFont(font, {id}, standards, unwatched).render(id, {ppem});
    result.plan = planHints(subject, standards);
    result.fits.resize(result.plan.strokes.size());
    for (const AxisPlan& part : result.plan.axes) {
        for (int i = 0; i < std::ssize(part.stems); ++i) {
            const int steps = part.stems[i].widthSteps;
            for (const size_t stroke : part.stems[i].strokes)
                result.fits[stroke] = {
                    i, steps * subject.em().units() / widthStepsPerEm,
                    standards.pixelWidth(part.axis, part.stepsAt(steps, ppem), ppem),
                    std::ranges::count(part.ladders, i, &Ladder::middle) > 0};
        }
    }
    result.overrides = font.identity(id).hintOverrides;
    for (const HintOverride& each : result.overrides)
        result.applying.push_back(stillApplies(each, subject, result.plan));
    return result;
}

HintOverride strokeAddedIn(const Font& font, GlyphId id, const Box& box)
{
    const Axis axis = box.size().x >= box.size().y ? Axis::Y : Axis::X;
    if (!strokeInBox(subjectOf(font, id), axis, box))
        throw Error(Message::tr("That box holds no stroke. Drag it round points on both edges."));
    return {HintOverride::Kind::Add, axis, rounded(box.min), rounded(box.max)};
}

} // namespace zigen
