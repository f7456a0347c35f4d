#pragma once
// Stroke recognition, after section 4.3 of Tung's thesis. Two lines that face each other across
// solid ink are a segment. Segments in line, with solid ink between them, are one stroke.

#include "core/strokes/lines.h"

namespace zigen {

struct Stroke {
    /// Y for a horizontal stroke.
    Axis axis = Axis::Y;
    /// The levels of its two edges, averaged over its segments by length.
    Span body;
    Span extent;
    /// The extents of its segments, rising.
    std::vector<Span> segments;
    /// The points that hold each edge, without repeats.
    std::vector<int> lowPoints;
    std::vector<int> highPoints;
    EdgeCore lowCore;
    EdgeCore highCore;
    /// Whether either edge is drawn straight. If not, this is the flat part of a curved stroke.
    bool straight = false;

    double width() const { return body.length(); }

    /// The length along which both edges are visible.
    double pairedLength() const;
    Box box() const;
};

/// The strokes on one axis, by rising level.
std::vector<Stroke> findStrokes(const Outline& outline, const Ink& ink, Axis axis,
                                const StrokeSettings& settings);

/// The horizontal strokes, then the vertical ones.
std::vector<Stroke> findStrokes(const Outline& outline, const StrokeSettings& settings);

} // namespace zigen
