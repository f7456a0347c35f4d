#pragma once
// Moving a spine's nodes stretches and bends its stroke. Each place on the edge keeps its distance
// from the spine, and turns as that does, so the weight stays and the ends are not distorted.

#include "core/spines/spine.h"

namespace zigen {

/// A point of the smooth line through `nodes`, which stand in for the spine's own, and the way that
/// it runs there. `node` counts as a rib's does.
std::pair<Point, Vector> onSpine(const Spine& spine, const std::vector<Point>& nodes, double node);

/// Where a point on or in the stroke goes when its nodes move to `nodes`, and the way that the
/// spine then runs there.
std::pair<Point, Vector> carriedBy(const Spine& spine, const std::vector<Point>& nodes, Point at);

/// An arm that has become much shorter is mostly its rigid ends, and would have all of its bend in
/// one knee. This makes it straighter.
std::vector<Point> withShortArmsEased(const Spine& spine, std::vector<Point> nodes);

/// The stroke with its nodes at `nodes`, and wider by `widening`. It has the same points.
Contour bent(const Spine& spine, const std::vector<Point>& nodes, double widening = 0);

/// From side to side of the body. `Spine::width` is found from chords that slant a little, and may
/// be a unit more.
double exactWidthOf(const Spine& spine);

} // namespace zigen
