#pragma once
// Growing a contour from one of its open ends. A contour keeps its direction whichever end grows.

#include "core/editing/selection.h"

namespace zigen {

bool isOpenEnd(const Glyph& glyph, PointIndex index);

/// The open end that drawing goes on from: the one point selected, if it is one.
std::optional<PointIndex> selectedEnd(const Glyph& glyph, const Selection& selection);

PointIndex startContour(Glyph& glyph, Point at);

/// Adds `curve`, which starts at `end`, and returns the new end.
PointIndex extendContour(Glyph& glyph, PointIndex end, const Curve& curve);

/// Adds `curve` from one open end to another: closes a contour, or makes two into one. Returns
/// where `to` is afterwards.
PointIndex connectEnds(Glyph& glyph, PointIndex from, PointIndex to, const Curve& curve);

/// Directs a newly closed contour, whichever way it was drawn: as ink, or as a counter if it lies
/// wholly inside another. Returns where the point is afterwards.
PointIndex directNewContour(const Font& font, Glyph& glyph, PointIndex point);

} // namespace zigen
