#pragma once
// Gives two closed contours the same points, without changing either. Their nodes are paired so
// that one becomes the other with the least bending and stretching, by the square-root velocity
// measure of Srivastava, Klassen, Joshi and Jermyn. A node without a partner gets a new one.

#include "core/geometry/curve_chain.h"
#include "core/geometry/units.h"

namespace zigen {

struct ContourMatch {
    /// A stretch of one of a contour's segments. It may have no length.
    struct Piece {
        size_t segment = 0;
        double from = 0;
        double to = 1;
    };
    struct Pair {
        std::array<Piece, 2> pieces;
        int degree = 1;
    };

    std::vector<Pair> pairs;
    /// From 0, for contours that differ only in place, to about 1.
    double strain = 0;

    /// The contour on `side`, 0 or 1, with the points that both have. Any contour with the same
    /// points as that one may be given.
    Contour cut(const Contour& contour, size_t side) const;
};

/// Nothing if they are not alike at all.
std::optional<ContourMatch> matchContours(const Contour& a, const Contour& b, Em em);

} // namespace zigen
