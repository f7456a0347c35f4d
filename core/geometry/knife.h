#pragma once

#include "core/geometry/contour.h"

namespace zigen {

/// A place where a straight line passes through an outline.
struct LineCrossing {
    size_t contour = 0;
    /// An index into that contour's `segments()`, and the parameter there.
    size_t segment = 0;
    double t = 0;
    Point at;
    /// How the winding number changes there.
    int winding = 0;
};

/// In order from `from` to `to`.
std::vector<LineCrossing> crossingsOfLine(const Outline& outline, Point from, Point to);

/// Cuts each stretch of ink that the line passes right through, and closes both sides of the cut.
/// An open contour is split. Any other crossing gets a point.
Outline cutByLine(const Outline& outline, Point from, Point to, double tolerance);

} // namespace zigen
