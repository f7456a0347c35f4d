#pragma once
// The visible edge of an outline as straight facets, small enough to keep for every part in a font.

#include "core/geometry/contour.h"

namespace zigen {

class Boundary {
public:
    /// The ink is on its left.
    struct Facet {
        float x = 0;
        float y = 0;
        float dx = 0;
        float dy = 0;

        Point start() const { return {x, y}; }
        Vector run() const { return {dx, dy}; }
    };

    Boundary() = default;

    /// Edges that are hidden inside the ink are left out.
    Boundary(const Outline& outline, Em em);

    /// `map` must not mirror.
    Boundary mapped(const Affine& map) const;

    const std::vector<Facet>& facets() const { return facets_; }
    const Box& box() const { return box_; }
    double area() const { return area_; }

    /// Calls `visit(point, direction)` along the edge, about every `spacing`, while it
    /// returns true. Facets shorter than that may be passed over. False if it was stopped.
    template <typename Visit>
    bool walk(double spacing, Visit&& visit) const
    {
        double ahead = spacing / 2;
        for (const Facet& facet : facets_) {
            const double length = facet.run().length();
            const Vector direction = facet.run() * (1 / length);
            while (ahead < length) {
                if (!visit(facet.start() + direction * ahead, direction))
                    return false;
                ahead += spacing;
            }
            ahead -= length;
        }
        return true;
    }

private:
    void add(Point from, Point to);

    std::vector<Facet> facets_;
    Box box_;
    double area_ = 0;
};

/// Finds the nearest place on a boundary, as far away as `reach`.
class BoundaryMap {
public:
    BoundaryMap(const Boundary& boundary, double reach);

    /// The way from `from` to the nearest facet that does not run against `direction`. The far
    /// side of a thin stroke is thereby never taken for the near one. Zero is any direction.
    std::optional<Vector> wayFrom(Point from, Vector direction = {}) const;

private:
    struct Line {
        Point start;
        Vector direction;
        double length;
    };

    int cellOn(Axis axis, double at) const;

    double reach_;
    Box box_;
    double cellSize_;
    int columns_ = 0;
    std::vector<Line> lines_;
    /// The lines that come within reach of cell i are `members_[starts_[i]]` onwards.
    std::vector<int> starts_;
    std::vector<int> members_;
};

} // namespace zigen
