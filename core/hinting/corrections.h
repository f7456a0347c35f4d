#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// Searches, size by size, for the moves of one pixel that best keep stems apart and ladders even.
std::vector<Correction> findCorrections(const HintSubject& subject, const std::vector<Stem>& stems,
                                        Axis axis);

} // namespace zigen
