#pragma once
// Step one of stroke recognition (Tung 4.3.1). A line is a visible stretch of the outline that is
// flat: horizontal or vertical, within a slope. It may be drawn as several segments or as a curve.
//
// Throughout analysis and hinting, the axis of a line or a stroke is the one on which its level
// and width are measured: Y for a horizontal one. Points are numbered through the whole outline.

#include "core/analysis/stroke_settings.h"
#include "core/geometry/ink.h"

namespace zigen {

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

    double levelAt(double along) const { return level + slope * (along - extent.middle()); }
};

std::vector<Line> findLines(const Outline& outline, const Ink& ink, Axis axis,
                            const StrokeSettings& settings);

} // namespace zigen
