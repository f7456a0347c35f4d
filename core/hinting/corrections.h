#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// Searches, size by size, for the moves of one pixel that best keep stems apart and ladders even.
/// The designer's nudges are added to what it finds.
std::vector<Correction> findCorrections(const HintSubject& subject, const HintStandards& standards,
                                        const HintPlan& plan, Axis axis);

} // namespace zigen
