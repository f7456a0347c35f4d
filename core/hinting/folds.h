#pragma once

#include "core/hinting/hint_plan.h"
#include "core/hinting/turns.h"

namespace zigen {

/// Finds the serifs of an ideograph's stems, and the size below which each is too small to draw or
/// would touch what stands over it. A serif here is a squat, tapering bump near a stroke's end,
/// which a hook, a tick or a stroke that runs through is not.
void addFolds(const HintSubject& subject, const std::vector<Turn>& turns, AxisPlan& plan);

} // namespace zigen
