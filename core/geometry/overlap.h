#pragma once

#include "core/geometry/contour.h"
#include "core/geometry/polygon_union.h"

namespace zigen {

/// The same ink, as contours that do not cross, made of pieces of the original curves. A contour
/// that meets no other keeps its points, and so do open ones. Crossings are found to within
/// `tolerance`.
Outline withoutOverlap(const Outline& outline, double tolerance, FillRule rule = FillRule::NonZero);

/// Overlaps count once.
double inkArea(const Outline& outline, double tolerance);

} // namespace zigen
