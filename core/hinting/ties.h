#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// TrueType carries unplaced points along only within a contour. Ties do it between contours: a
/// stroke's end that is buried in another contour's stem stays buried, and a dot that stands free
/// between two stems keeps its place between them.
std::vector<Tie> findTies(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis);

} // namespace zigen
