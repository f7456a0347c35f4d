#pragma once

#include "core/raster/freetype_face.h"

#include <functional>

namespace zigen {

/// Some pixels of one row that are covered alike, from 1 to 255.
struct CoverageRun {
    int x = 0;
    int y = 0;
    int length = 0;
    uint8_t coverage = 0;
};

/// Fills an outline that is in pixels with FreeType's antialiasing rasterizer, from (0, 0) up to
/// `width` and `height`. Returns false, having filled nothing, if it reaches too far for that.
bool fillCoverage(const Outline& outline, int width, int height,
                  const std::function<void(const CoverageRun&)>& take);

/// Draws an outline that is in pixels as FreeType would a glyph, in the mode of `options`.
Bitmap fillByFreeType(const Outline& outline, RasterOptions options);

} // namespace zigen
