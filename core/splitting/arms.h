#pragma once
// An arm is what an edge bounds on one side of a concave corner, as far as it runs before it turns
// back. Arms tell a serif or a hook, which belongs to its stroke, from a second stroke.

#include "core/splitting/edge_rings.h"

namespace zigen {

/// A sharper corner is that of two strokes that cross squarely, or of a turn.
inline constexpr double bluntCorner = radiansOf(60);

bool isFootOfSerif(const EdgeRings& rings, int corner, Em em);
bool isFootOfHook(const EdgeRings& rings, int corner, Em em);

} // namespace zigen
