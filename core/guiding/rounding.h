#pragma once
// Whole strokes on the grid of font units.

#include "core/geometry/contour.h"

namespace zigen {

/// A stroke is first moved so that its longest square edge is on the grid, or its width would
/// be rounded up in one place and down in another.
void roundStroke(Contour& contour);

/// Makes flush a square end that is within `reach` of the side of the stroke that it meets. At a
/// corner, one that falls short may be a few times as far.
void makeFlush(Contour& own, const Contour& host, double reach);

} // namespace zigen
