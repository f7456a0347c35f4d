#pragma once

#include "core/geometry/contour.h"

namespace zigen {

enum class Rounding { None, WholeUnits };

/// The contour with each cubic replaced by the shortest quadratic spline that stays within
/// `tolerance` of it. The distance is measured after rounding, so the tolerance covers both.
Contour withQuadraticCurves(const Contour& contour, double tolerance, Rounding rounding);

} // namespace zigen
