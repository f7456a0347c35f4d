#pragma once
// Where two strokes meet flush, as at the corners of 口, the outline has one concave corner only.
// One stroke is given the whole turn with its shoulder, and the other ends inside it.

#include "core/splitting/edge_rings.h"
#include "core/splitting/hidden_edges.h"

namespace zigen {

/// Hooks and serifs stay. `weight` is the width of the glyph's heavier strokes.
void partAtTurns(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em);

} // namespace zigen
