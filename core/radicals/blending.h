#pragma once
// Says a shape in a drawing's terms: as a blend of its forms, and as few offsets as will do. Shapes
// here have the points of the drawing's own contours.

#include "core/radicals/occurrence.h"

namespace zigen {

/// How far stored offsets may miss, where ink may move by `tolerance`.
double offsetTolerance(double tolerance);

/// The one that takes least storage. Its transform only moves. The tolerance is that of `runsFor`.
Placing cheapestPlacing(const Shape& drawing, const Outline& wanted, double tolerance);

/// In font units: the root of the mean square by which the best blend misses the points.
double blendingMiss(const Shape& drawing, const Outline& wanted);

/// Names it for how it differs in size, and returns its key.
int addForm(Shape& drawing, const Outline& wanted, double tolerance);

} // namespace zigen
