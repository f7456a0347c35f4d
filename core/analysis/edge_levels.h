#pragma once

#include "core/geometry/contour.h"

#include <map>

namespace zigen {

/// New coordinates on one axis, for points numbered through the whole outline.
using Levels = std::map<int, double>;

enum class Steps { Exact, Whole };

/// Moves the points that have new levels. Each other point of their contours keeps its place
/// between the two moved ones around it, or travels with the nearer if it lies beyond both, as a
/// serif does.
void applyLevels(Outline& outline, Axis axis, const Levels& levels, Steps steps);

} // namespace zigen
