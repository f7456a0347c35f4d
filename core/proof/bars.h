#pragma once
// The straight strokes by which bitmaps are judged. They are read off scan lines through the
// unhinted outline, by code that shares nothing with the hinter's stroke finder, so a stroke that
// the hinter overlooks is still judged. A bar may be horizontal, vertical, or tilted from either.

#include "core/geometry/contour.h"
#include "core/geometry/span.h"

namespace zigen {

inline constexpr int scanLinesPerEm = 64;

/// A place on an outline, which can be found again after hinting.
struct Spot {
    /// Counted through all the contours' segments.
    size_t curve = 0;
    double t = 0;
};

/// A black stretch of a scan line.
struct ScanRun {
    int line = 0;
    /// How many runs come before it on its line.
    int rank = 0;
    Span body;
    Spot low;
    Spot high;
};

struct Bar {
    /// Y for a horizontal one.
    Axis axis = Axis::Y;
    /// By rising line. There are none where another stroke crosses or meets it.
    std::vector<ScanRun> runs;
    /// The mean levels of its edges.
    Span body = {};
    double slope = 0;

    bool isTilted() const;
    bool isParallelTo(const Bar& other) const;
};

std::vector<Bar> findBars(const Outline& outline, Em em);

} // namespace zigen
