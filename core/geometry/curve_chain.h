#pragma once
// A chain is a list of curves, each starting where the one before it ends. Operations that cut and
// rejoin contours work on chains, where no point is implied.

#include "core/geometry/contour.h"

namespace zigen {

using Chain = std::vector<Curve>;

Chain chainOf(const Contour& contour);

/// Drops curves of no length, leaves out the points that quadratic controls imply, and marks the
/// smooth ones. The chain must not be empty.
Contour contourOf(const Chain& chain, bool closed);

/// The unit directions in which a curve leaves its start and reaches its end; zero for a dot.
Vector startDirection(const Curve& curve);
Vector endDirection(const Curve& curve);

/// `v` with length 1, or zero.
Vector unit(Vector v);

double distanceToLineSegment(Point p, Point from, Point to);

} // namespace zigen
