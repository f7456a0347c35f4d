#pragma once

#include "core/geometry/point.h"

#include <optional>

namespace zigen {

/// The map x' = xx·x + xy·y + dx, y' = yx·x + yy·y + dy.
struct Affine {
    double xx = 1;
    double yx = 0;
    double xy = 0;
    double yy = 1;
    double dx = 0;
    double dy = 0;

    static Affine translation(Vector by) { return {1, 0, 0, 1, by.x, by.y}; }
    static Affine scaling(double x, double y) { return {x, 0, 0, y, 0, 0}; }

    /// Anticlockwise.
    static Affine rotation(double radians)
    {
        return {std::cos(radians), std::sin(radians), -std::sin(radians), std::cos(radians), 0, 0};
    }

    /// The same map with `centre`, not the origin, as the place that it acts around.
    Affine about(Point centre) const
    {
        return translation(centre - Point{}) * *this * translation(Point{} - centre);
    }

    double determinant() const { return xx * yy - xy * yx; }
    bool mirrors() const { return determinant() < 0; }

    std::optional<Affine> inverted() const
    {
        const double d = determinant();
        if (d == 0)
            return std::nullopt;
        return Affine{yy / d, -yx / d, -xy / d, xx / d, 0, 0} * translation({-dx, -dy});
    }

    bool operator==(const Affine&) const = default;

    Point operator()(Point p) const { return {xx * p.x + xy * p.y + dx, yx * p.x + yy * p.y + dy}; }
    Vector operator()(Vector v) const { return {xx * v.x + xy * v.y, yx * v.x + yy * v.y}; }

    /// `b` first, then `a`.
    friend Affine operator*(const Affine& a, const Affine& b)
    {
        const Point origin = a(Point{b.dx, b.dy});
        const Vector x = a(Vector{b.xx, b.yx});
        const Vector y = a(Vector{b.xy, b.yy});
        return {x.x, x.y, y.x, y.y, origin.x, origin.y};
    }
};

} // namespace zigen
