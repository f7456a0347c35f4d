#pragma once
// Where strokes cross or meet, the outline has concave corners. An edge goes into the ink at each,
// and another comes out. Which leads to which is settled for the whole glyph at once, as the
// assignment that costs least. Shaunak Kishore's Make Me a Hanzi matches corners in this way too.

#include "core/splitting/edge_rings.h"
#include "core/splitting/hidden_edges.h"

#include <set>

namespace zigen {

struct JunctionHints {
    /// The places of corners that are known to lie between strokes.
    std::set<int> suspects = {};
    /// The edges of strokes that have nearly the same ink, and were split with more knowledge.
    std::vector<Chord> likeness = {};
};

/// The weight is the width of the glyph's heavier strokes.
void partAtJunctions(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em,
                     const JunctionHints& hints);

} // namespace zigen
