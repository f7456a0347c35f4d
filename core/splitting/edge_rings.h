#pragma once
// A glyph's edge as rings of curves, with the ink on their left. Strokes are parted by leading the
// edge that arrives at one place on to the edge that leaves another, through the ink.

#include "core/analysis/canonical_outline.h"

namespace zigen {

class EdgeRings {
public:
    /// A place on a ring has the index of the curve that leaves it.
    struct Edge {
        Curve curve;
        int previous = 0;
        int next = 0;
        /// It lies in the ink of another stroke.
        bool isHidden = false;
        /// The directions at its start, which pass over any detail that the filter hides.
        Vector arrives = {};
        Vector leaves = {};
    };

    /// How the edge that arrives at `from` goes on to the one that leaves `to`.
    struct Bridge {
        int from = 0;
        int to = 0;
        Chain path = {};
    };

    explicit EdgeRings(const CanonicalOutline& outline);

    int size() const { return static_cast<int>(edges_.size()); }
    const Edge& operator[](int place) const { return edges_[place]; }
    Point at(int place) const { return edges_[place].curve.start(); }

    /// In radians, and negative where the ink is concave.
    double turnAt(int place) const
    {
        return turnBetween(edges_[place].arrives, edges_[place].leaves);
    }

    /// Makes a place inside a curve.
    int split(int edge, double t);

    /// Each place must be the `from` of one bridge and the `to` of one.
    void relink(const std::vector<Bridge>& bridges);

    /// Each as its edges, in order.
    std::vector<std::vector<int>> rings() const;
    Chain curvesOf(const std::vector<int>& ring) const;

private:
    std::vector<Edge> edges_;
};

double areaWithin(const Chain& ring);

} // namespace zigen
