#pragma once
// Ackland and Weste's edge-flag fill, with curves stepped by forward differencing. A flag counts
// the edges that enter and leave at a pixel, where theirs only toggles, so contours may overlap.

#include "core/geometry/contour.h"
#include "core/raster/bitmap.h"

namespace zigen {

enum class Dropouts { Leave, Fill };

/// Of an outline in pixels: those whose centres are ink. A dropout is ink that passes between two
/// centres; filling it sets the nearer one.
Bitmap fillByEdgeFlags(const Outline& outline, Dropouts dropouts);

} // namespace zigen
