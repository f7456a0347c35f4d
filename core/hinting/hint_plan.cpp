#include "core/hinting/hint_plan.h"

#include "core/hinting/corrections.h"
#include "core/hinting/stems.h"
#include "core/hinting/ties.h"

namespace zigen {

HintPlan planHints(const HintSubject& subject)
{
    const auto strokes = withSharedWidths(
        subject, findStrokes(subject.outline(), {.unitsPerEm = 1.0 * subject.unitsPerEm()}));
    HintPlan plan;
    plan[0].axis = Axis::Y;
    plan[1].axis = Axis::X;
    for (AxisPlan& part : plan) {
        part.stems = gatherStems(subject, strokes, part.axis);
        part.corrections = findCorrections(subject, part.stems, part.axis);
        part.ties = findTies(subject, part.stems, part.axis);
    }
    return plan;
}

} // namespace zigen
