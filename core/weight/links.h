#pragma once
// A link is a straight line from an edge of an outline, square to it, to the edge that faces it.

#include "core/geometry/ink.h"
#include "core/geometry/least_squares.h"

namespace zigen {

struct EdgeLink {
    /// Its end less its start, as a sum of the outline's points, which are numbered throughout.
    std::vector<LeastSquares::Term> terms;
    Vector across;
    /// The length of edge that it stands for.
    double breadth = 0;
    bool throughInk = false;
};

/// Links about `spacing` apart and at most `reach` long, through the ink and through the white.
std::vector<EdgeLink> findLinks(const Outline& outline, const Ink& ink, double spacing,
                                double reach);

} // namespace zigen
