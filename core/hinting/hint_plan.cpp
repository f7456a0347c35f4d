#include "core/hinting/hint_plan.h"

#include "core/base/error.h"
#include "core/hinting/corrections.h"
#include "core/hinting/folds.h"
#include "core/hinting/hinted_strokes.h"
#include "core/hinting/merge_order.h"
#include "core/hinting/shared_widths.h"
#include "core/hinting/slimming.h"
#include "core/hinting/stem_spacing.h"
#include "core/hinting/stems.h"
#include "core/hinting/ties.h"
#include "core/hinting/zones.h"

namespace zigen {

int AxisPlan::stepsAt(int steps, int ppem) const
{
    const auto swap = std::ranges::find(swaps, ppem, &WidthSwap::ppem);
    return swap != swaps.end() && swap->steps == steps ? swap->instead : steps;
}

std::optional<int> HintPlan::stemAt(Axis axis, Point place, Em em) const
{
    const std::vector<Stem>& stems = on(axis).stems;
    if (const auto stroke = strokeAt(strokes, axis, place, em)) {
        for (int i = 0; i < std::ssize(stems); ++i) {
            if (std::ranges::count(stems[i].strokes, *stroke) > 0)
                return i;
        }
    }
    return std::nullopt;
}

HintPlan planHints(const HintSubject& subject, const HintStandards& standards)
{
    if (std::cmp_greater(subject.pointCount(), mostHintedPoints))
        throw Error(
            Message::tr("A glyph of more than %L1 points is not hinted.").arg(mostHintedPoints));
    HintPlan plan{findHintedStrokes(subject), {}};
    if (plan.strokes.size() > mostHintedStrokes)
        throw Error(
            Message::tr("A glyph of more than %L1 strokes is not hinted.").arg(mostHintedStrokes));
    const std::vector<int> widths = sharedWidths(subject, plan.strokes, standards);
    plan.axes[1].axis = Axis::X;
    for (AxisPlan& part : plan.axes) {
        const Axis axis = part.axis;
        const std::vector<Turn> turns = findTurns(subject, axis);
        part.stems = gatherStems(subject, plan.strokes, widths, axis);
        addFolds(subject, turns, part);
        anchorToZones(subject, standards, part);
        addEnds(subject, standards, turns, part);
        part.gaps = findGaps(part.stems, subject.em());
        part.ladders = findLadders(subject, plan, axis);
        part.gaps = rankedForMerging(subject, plan, axis);
        addCorrections(subject, standards, plan, part);
        part.ties = findTies(subject, standards, turns, part);
    }
    plan.slimmedContours = contoursToSlim(subject, plan);
    return plan;
}

} // namespace zigen
