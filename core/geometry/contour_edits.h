#pragma once
// Changes to the points of one contour. Each gives well-formed contours.

#include "core/geometry/contour.h"

#include <set>

namespace zigen {

/// Splits a segment without changing the shape, and returns the new point's index.
int insertPoint(Contour& contour, size_t segment, double t);

/// Takes out the points with every segment that they define, as RADIT's Delete does: a closed
/// contour opens, and an open one splits.
Outline withoutSegmentsAt(const Contour& contour, const std::set<int>& points);

/// Takes out the points and bridges each gap with the curve nearest to what was there. Absent if
/// nothing is left. `tolerance` is for bridges that have to be quadratic.
std::optional<Contour> withoutPoints(const Contour& contour, const std::set<int>& points,
                                     double tolerance);

/// Moves points. Handles go with their point, and smooth points stay smooth.
void movePoints(Contour& contour, const std::set<int>& points, Vector by);

/// Makes an on-curve point smooth, turning its handles into line, or a corner.
void setSmooth(Contour& contour, int point, bool smooth);

/// An anticlockwise ellipse of four cubics.
Contour ellipseContour(const Box& box);

} // namespace zigen
