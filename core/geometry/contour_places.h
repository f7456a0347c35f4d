#pragma once
// A place on a contour is a blend of at most four of its points, and stays that blend however they
// move. So a wish for where the edge should be is a linear equation in the points.

#include "core/geometry/contour.h"

namespace zigen {

struct ContourPlace {
    std::array<int, 4> points{};
    std::array<double, 4> weights{};
    /// An index into the contour's `segments()`, and the parameter there.
    int segment = 0;
    double t = 0;

    Point on(const Contour& contour) const;
};

/// Round a closed contour, from the start of each segment, and no more than `spacing` apart. No
/// segment has fewer than `fewest`, nor a curve fewer than keep within `flatness` of it.
std::vector<ContourPlace> placesRound(const Contour& contour, double spacing, double flatness,
                                      int fewest = 1);

/// Gives `moved`, which has the points of `drawn`, its smooth joins back.
void restoreJoins(const Contour& drawn, Contour& moved);
/// That, and its level and upright edges where it has nearly kept them.
void restoreLines(const Contour& drawn, Contour& moved);
/// Makes level or upright each long edge that misses it by no more than `step`.
void squareLongEdges(Contour& contour, double step);
/// `restoreLines` for level and upright edges that two contours share, as at the corners of 口.
/// They are made flush again if they are within `reach`.
void restoreFlushEdges(const Outline& drawn, Outline& moved, double reach);

} // namespace zigen
