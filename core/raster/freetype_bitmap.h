#pragma once

#include "core/raster/freetype_face.h"

#include <freetype/freetype.h>

namespace zigen {

FT_Render_Mode renderModeOf(RasterOptions options);

/// Without an advance.
Bitmap bitmapOf(const FT_Bitmap& source, int left, int top);

} // namespace zigen
