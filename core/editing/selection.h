#pragma once

#include "core/model/font.h"

#include <set>

namespace zigen {

struct PointIndex {
    int contour = 0;
    int point = 0;

    auto operator<=>(const PointIndex&) const = default;
};

/// Some of one glyph's points, references, guides and anchors, by their indices.
struct Selection {
    std::set<PointIndex> points;
    std::set<int> references;
    std::set<int> guides;
    std::set<int> anchors = {};

    /// Every point and reference.
    static Selection all(const Glyph& glyph);

    bool isEmpty() const
    {
        return points.empty() && references.empty() && guides.empty() && anchors.empty();
    }
    void addContour(const Glyph& glyph, int contour);
    void add(const Selection& other);

    /// Adds what it lacks of `other`, or takes `other` out if it lacks nothing.
    void toggle(const Selection& other);
    bool includes(const Selection& other) const;

    /// The contours that have a selected point.
    std::set<int> contours() const;
    std::set<int> pointsOf(int contour) const;

    /// Whether every index is one that `glyph` has.
    bool fits(const Glyph& glyph) const;

    bool operator==(const Selection&) const = default;
};

inline const ContourPoint& pointOf(const Glyph& glyph, PointIndex index)
{
    return glyph.contours[index.contour].points[index.point];
}

/// The point or radical after the selected ones, or before them if `step` is -1. Radicals come
/// after the last point, and then it starts again.
Selection neighbourOf(const Glyph& glyph, const Selection& selection, int step);

/// The upright rectangle round a placed radical. One without contours gets its em square's.
Box frameOf(const Font& font, const RadicalReference& reference);

/// Round the selected points and radicals. A wholly selected contour counts by its curves.
Box selectionBounds(const Font& font, const Glyph& glyph, const Selection& selection);

} // namespace zigen
