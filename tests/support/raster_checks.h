#pragma once

#include "core/geometry/contour.h"
#include "core/raster/bitmap.h"

namespace zigen::test {

/// Whether some connected piece of ink has no connected run of pixels along all of it. The outline
/// is in pixels.
bool breaksAStroke(const Outline& outline, const Bitmap& bitmap);

/// Whether a pixel is set that has no ink within a pixel of it.
bool leaks(const Outline& outline, const Bitmap& bitmap);

} // namespace zigen::test
