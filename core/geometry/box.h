#pragma once

#include "core/geometry/point.h"

#include <algorithm>
#include <limits>

namespace zigen {

/// An upright rectangle. It starts empty, and grows to hold what is added.
struct Box {
    static constexpr double far = std::numeric_limits<double>::infinity();

    Point min{far, far};
    Point max{-far, -far};

    static Box spanning(Point a, Point b)
    {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }

    bool isEmpty() const { return min.x > max.x || min.y > max.y; }
    Vector size() const { return max - min; }
    Point centre() const { return lerp(min, max, 0.5); }
    Box grown(double by) const { return {min - Vector{by, by}, max + Vector{by, by}}; }

    bool contains(Point p) const
    {
        return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y;
    }

    bool intersects(const Box& other) const
    {
        return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y &&
               other.min.y <= max.y;
    }

    void add(Point p) { add(Box{p, p}); }

    void add(const Box& other)
    {
        min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
        max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
    }

    bool operator==(const Box&) const = default;
};

} // namespace zigen
