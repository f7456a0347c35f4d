#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// The ways to make the stems of one width a pixel narrower or wider at a size. There are none for
/// letters, which must match each other, or where the designer has chosen a width.
std::vector<WidthSwap> swapsToTry(const HintSubject& subject, const HintStandards& standards,
                                  const AxisPlan& plan, int ppem);

} // namespace zigen
