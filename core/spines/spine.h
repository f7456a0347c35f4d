#pragma once
// A stroke's spine is a few nodes along its middle. Between them is its body, which stretches and
// bends. Its ends, with their serifs, hooks and tips, are rigid. A spine is never stored: it is
// found from the contour whenever it is needed.

#include "core/geometry/contour_places.h"
#include "core/geometry/units.h"

namespace zigen {

struct Spine {
    /// How a place on the edge hangs on the spine.
    struct Rib {
        ContourPlace place;
        /// From 0 at the first node to 1 at the second, and so on. It is whole where the stroke is
        /// rigid.
        double node = 0;
        /// Where it goes for each unit by which the stroke gets wider.
        Vector widening = {};
    };

    struct End {
        /// How far back from its node it is rigid.
        double length = 0;
        /// That of the body beside it.
        double width = 0;
        /// From its node to the tip of its hook, or zero.
        Vector hook = {};
    };

    Contour contour;
    /// In the order of writing. There are two at least.
    std::vector<Point> nodes = {};
    /// For each node, whether the stroke turns sharply there. The first and the last count so.
    std::vector<bool> isCorner = {};
    std::array<End, 2> ends = {};
    /// Of the body, at its median.
    double width = 0;
    /// How far the middle of the body lies to the left of its chord, as a share of that.
    double bow = 0;
    std::vector<Rib> ribs = {};

    size_t nodeOfEnd(size_t end) const { return end == 0 ? 0 : nodes.size() - 1; }
};

/// Nothing for a contour that is no stroke: an open one, a counter, or one with branches.
std::optional<Spine> findSpine(const Contour& contour, Em em);

} // namespace zigen
