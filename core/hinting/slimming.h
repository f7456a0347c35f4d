#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// For `HintPlan::slimmedContours`. Empty for a glyph that is better as it is drawn.
std::vector<SlimmedRun> contoursToSlim(const HintSubject& subject, const HintPlan& plan);

} // namespace zigen
