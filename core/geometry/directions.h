#pragma once

#include "core/geometry/contour.h"

namespace zigen {

Outline reversedContours(Outline outline);

/// Outer contours run anticlockwise, and each one wholly inside another runs against it.
Outline withCorrectDirections(Outline outline, double tolerance);

/// The same as far as the ink allows. In a drawing of overlapping strokes, a contour inside another
/// may be more ink, and a counter may lie across several.
Outline withCorrectDirectionsAndSameInk(const Outline& outline, Em em);

/// Whether no contours touch, and each that lies in another is large enough to be its counter. The
/// nesting alone then says what the designer meant, however the contours run.
bool isPlainlyNested(const Outline& outline, Em em);

} // namespace zigen
