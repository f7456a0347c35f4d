#pragma once
// The parts of a stroke's edge that lie in the ink of other strokes, drawn as a designer would.

#include "core/analysis/canonical_outline.h"

namespace zigen {

/// An edge goes into other ink at `from`, and comes out at `to`.
struct EdgeGap {
    Point from;
    Vector arrives;
    Point to;
    Vector leaves;

    double length() const { return distance(from, to); }

    /// In radians to the left: from the edge into the straight line across, and out of that.
    double turnIn() const;
    double turnOut() const;
};

class HiddenEdges {
public:
    /// A hidden edge may graze the visible one, or be checked closely enough to miss no hairline of
    /// white.
    enum class Care { Usual, Close };

    /// `weight` is the width of the glyph's heavier strokes.
    HiddenEdges(const Ink& ink, double weight, Em em, Care care)
        : ink_(ink), weight_(weight), em_(em), care_(care)
    {
    }

    /// Whether a path keeps to the ink. It may run along the edge.
    bool holds(const Chain& path) const;

    /// For an edge that goes on smoothly.
    Chain onward(const EdgeGap& gap) const;

    /// For the end, the tip or a corner of a stroke.
    Chain closing(const EdgeGap& gap) const;

private:
    /// Whether the path, and the ink between it and the line across its gap, are black.
    bool holdsAllWithin(const Chain& path) const;
    std::optional<Chain> corner(const EdgeGap& gap) const;
    std::optional<Chain> end(const EdgeGap& gap) const;

    const Ink& ink_;
    double weight_;
    Em em_;
    Care care_;
};

/// Straight lines through the points.
Chain pathThrough(std::initializer_list<Point> points);

} // namespace zigen
