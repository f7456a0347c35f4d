#pragma once
// Shao and Zhou's contour fill with chain-code flags. The outline is drawn first, so no stroke can
// drop out; a flag marks each pixel on which two parts of it collide.
//
// Two things differ from the paper, so that nothing leaks or is missed at any size. The chain takes
// four directions, since diagonal steps can pass through each other without sharing a pixel. And
// a flagged pixel also starts a fill, unless its step is retraced.

#include "core/geometry/contour.h"
#include "core/raster/bitmap.h"

namespace zigen {

/// Of an outline in pixels.
Bitmap fillByChainCodes(const Outline& outline);

} // namespace zigen
