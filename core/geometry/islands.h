#pragma once

#include "core/geometry/contour.h"
#include "core/geometry/units.h"

namespace zigen {

/// How closely curves are followed wherever parts are found and compared.
inline constexpr Ems partFlattening{0.001};

/// Numbers the islands: a hole gets the number of the smallest contour around it.
std::vector<int> islandNumbers(const Outline& outline);
/// Reverses the islands whose outer contours run clockwise.
Outline withInkOnLeft(Outline outline);
/// Each outer contour with its holes.
std::vector<Outline> islandsOf(const Outline& outline);

} // namespace zigen
