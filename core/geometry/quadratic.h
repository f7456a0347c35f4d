#pragma once

#include "core/geometry/contour.h"
#include <span>

namespace zigen {

enum class Rounding { None, WholeUnits };

/// The contour with each cubic replaced by the shortest quadratic spline that stays within
/// `tolerance` of it. The distance is measured after rounding, so the tolerance covers both.
Contour withQuadraticCurves(const Contour& contour, double tolerance, Rounding rounding);

/// The same for contours with the same points, which have the same points afterwards too.
std::vector<Contour> withQuadraticCurves(std::span<const Contour* const> contours, double tolerance,
                                         Rounding rounding);

} // namespace zigen
