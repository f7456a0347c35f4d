#pragma once
// Where strokes cross or meet, the outline has concave corners. An edge goes into the ink at each,
// and another comes out. Which leads to which is settled for the whole glyph at once, as the
// assignment that costs least. Shaunak Kishore's Make Me a Hanzi matches corners in this way too.

#include "core/splitting/edge_rings.h"
#include "core/splitting/hidden_edges.h"

namespace zigen {

/// The weight is the width of the glyph's heavier strokes.
void partAtJunctions(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em);

} // namespace zigen
