#pragma once
// Stem recognition, after Herz and Hersch, section 5. A hidden segment continues a flat link
// through the ink to a point in line with it. A stem edge is flat links and hidden segments end to
// end. Two edges that face each other make a black stem across ink, and a white one across a
// counter.

#include "core/analysis/near_points.h"

namespace zigen {

enum class Slope { Horizontal, Vertical, Diagonal };

/// Between two canonical points, with the direction of the edge that it continues.
struct HiddenSegment {
    int from = 0;
    int to = 0;
};

struct StemEdge {
    Point from;
    Point to;
    Slope slope = Slope::Diagonal;
    /// The visible parts, in order.
    std::vector<int> links;
};

struct SlopedStem {
    bool black = true;
    Slope slope = Slope::Diagonal;
    std::array<int, 2> edges{};
    /// The trapezoid along which the edges face each other: the first's ends, then the second's.
    std::array<Point, 4> corners{};
    /// The average distance between the edges.
    double width = 0;

    /// The ends of the medial axis.
    Point start() const { return lerp(corners[0], corners[3], 0.5); }
    Point end() const { return lerp(corners[1], corners[2], 0.5); }
    double length() const { return distance(start(), end()); }
};

struct StemFindings {
    std::vector<HiddenSegment> hidden;
    std::vector<StemEdge> edges;
    std::vector<SlopedStem> stems;
};

StemFindings findSlopedStems(const CanonicalOutline& outline, const NearPoints& near,
                             const Limits& limits);

} // namespace zigen
