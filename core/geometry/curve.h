#pragma once

#include "core/geometry/box.h"

#include <array>
#include <utility>
#include <vector>

namespace zigen {

/// A Bézier curve of degree 1 (a line), 2 or 3. It uses `points[0]` to `points[degree]`.
struct Curve {
    int degree = 1;
    std::array<Point, 4> points{};

    Point start() const { return points[0]; }
    Point end() const { return points[degree]; }

    Point at(double t) const;
    Vector derivative(double t) const;
    std::pair<Curve, Curve> split(double t) const;

    /// The piece between two parameters, backwards if `to` is the lower.
    Curve part(double from, double to) const;

    /// The same shape as a cubic.
    Curve raised() const;

    /// The parameters strictly inside (0, 1) at which the curve turns back along `axis`, rising.
    std::vector<double> extrema(Axis axis) const;
    Box bounds() const;

    /// This curve's share of the signed area of a closed contour, positive anticlockwise.
    double area() const;

    /// How many chords of equal parameter steps stay within `tolerance` of the curve.
    int chordCount(double tolerance) const;

    /// The parameter of the point on the curve that is nearest to `target`.
    double nearest(Point target) const;
};

} // namespace zigen
