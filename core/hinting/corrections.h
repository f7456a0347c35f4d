#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// Searches, size by size, for the moves of one pixel, and the swap of a width, that best keep
/// stems apart and ladders even. The designer's nudges are added to what it finds. `part` is one of
/// the plan's.
void addCorrections(const HintSubject& subject, const HintStandards& standards,
                    const HintPlan& plan, AxisPlan& part);

} // namespace zigen
