#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// The axis's gaps, each with what it holds and what closing it would cost the reader. One of a
/// run of like strokes goes first, as in 言 or 目; the only counter of a box, and a gap with dots
/// in it, go last.
std::vector<Gap> rankedForMerging(const HintSubject& subject, const HintPlan& plan, Axis axis);

} // namespace zigen
