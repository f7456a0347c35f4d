#pragma once
// Changes to how a shape is written down, which leave the shape as it is or nearly so.

#include "core/geometry/contour.h"

namespace zigen {

/// Adds a point wherever a curve reaches more than `leastBulge` beyond its ends on an axis.
Contour withExtrema(const Contour& contour, double leastBulge);

/// Fewer points, within `tolerance`. Corners and the extremes of curves stay.
Contour simplified(const Contour& contour, double tolerance);

/// Quadratic curves become cubic exactly. Those of one spline are merged within `tolerance`.
Contour withCubicCurves(const Contour& contour, double tolerance);

} // namespace zigen
