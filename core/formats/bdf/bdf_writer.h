#pragma once
// Adobe's Glyph Bitmap Distribution Format, version 2.1.

#include "core/model/font_info.h"
#include "core/raster/bitmap.h"

namespace zigen {

QByteArray bdfFont(const FontInfo& info, int ppem, const std::map<char32_t, Bitmap>& bitmaps);

} // namespace zigen
