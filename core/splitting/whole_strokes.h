#pragma once
// A glyph's strokes as a designer draws them: each one closed contour that overlaps its neighbours,
// with its hidden end completed and its hook or serif attached.

#include "core/analysis/thresholds.h"
#include "core/geometry/contour.h"

namespace zigen {

/// The work grows with the square of the points, so it is not for more than these.
inline constexpr size_t mostSplitPoints = 3000;

/// Their union is the ink. A ring without corners, as in O, stays a ring with its counter. Open
/// contours come last, as they are. `likeness` may be strokes with nearly the same ink, which are
/// followed where the outline leaves a doubt.
Outline wholeStrokes(const Outline& outline, const Limits& limits, const Outline& likeness = {});

/// The same, but contours that overlap already are taken for the designer's own strokes, and are
/// not united first.
Outline strokesAsDrawn(const Outline& outline, const Limits& limits);

} // namespace zigen
