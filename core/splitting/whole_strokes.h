#pragma once
// A glyph's strokes as a designer draws them: each one closed contour that overlaps its neighbours,
// with its hidden end completed and its hook or serif attached.

#include "core/analysis/thresholds.h"
#include "core/geometry/contour.h"

namespace zigen {

/// The work grows with the square of the points, so it is not for more than these.
inline constexpr size_t mostSplitPoints = 3000;

/// Their union is the ink. A ring without corners, as in O, stays a ring with its counter. Open
/// contours come last, as they are.
Outline wholeStrokes(const Outline& outline, const Limits& limits);

} // namespace zigen
