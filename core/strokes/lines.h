#pragma once
// Step one of stroke recognition (Tung 4.3.1). A line is a visible stretch of the outline that is
// flat: horizontal or vertical, within a slope. It may be drawn as several segments or as a curve.
//
// Throughout analysis and hinting, the axis of a line or a stroke is the one on which its level
// and width are measured: Y for a horizontal one. Points are numbered through the whole outline.

#include "core/geometry/ink.h"
#include "core/strokes/stroke_settings.h"

namespace zigen {

/// The part of an edge that is meant to be straight, without the curves that flare from it.
struct EdgeCore {
    std::vector<int> points;
    /// The sums over its segments of their lengths, and of length times level.
    double length = 0;
    double moment = 0;

    double level() const { return moment / length; }
    void add(const EdgeCore& other);
};

struct Line {
    Span extent;
    /// At the middle of the extent.
    double level = 0;
    double slope = 0;
    /// Whether the ink is at higher coordinates. Tung reads this from the contour's direction.
    bool inkAbove = false;
    /// Whether any of it is drawn straight, and not as the flat part of a curve.
    bool straight = false;
    /// The points that hold it in place, in drawing order.
    std::vector<int> points;
    /// Its segments that are drawn straight; or if it has none, the curves that are flat
    /// throughout.
    EdgeCore core;

    double levelAt(double along) const { return level + slope * (along - extent.middle()); }
};

std::vector<Line> findLines(const Outline& outline, const Ink& ink, Axis axis,
                            const StrokeSettings& settings);

} // namespace zigen
