#pragma once
// The line along the middle of a contour: the longest path through the chords of its Delaunay
// triangles, as in Prasad's chordal axis transform.

#include "core/geometry/contour.h"

namespace zigen {

struct MiddleLine {
    struct Station {
        Point at;
        /// How far it is from the first.
        double along = 0;
        /// The length of its chord.
        double width = 0;
    };

    std::vector<Station> stations;
    /// For each corner of the polygon, how far along the line it lies.
    std::vector<double> alongOf;
    /// How far the ink reaches from the line, by way of the branches that were left out.
    double longestBranch = 0;

    double length() const { return stations.back().along; }
    /// Between stations, and at an end if it is beyond it.
    Station at(double along) const;
    void reverse();
};

/// Of an anticlockwise polygon of three corners or more, which are closer together than it is wide.
MiddleLine middleLineOf(const std::vector<Point>& polygon);

} // namespace zigen
