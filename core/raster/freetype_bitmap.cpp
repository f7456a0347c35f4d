#include "core/raster/freetype_bitmap.h"

namespace zigen {

FT_Render_Mode renderModeOf(RasterOptions options)
{
    return options.lcd    ? FT_RENDER_MODE_LCD
           : options.grey ? FT_RENDER_MODE_NORMAL
                          : FT_RENDER_MODE_MONO;
}

Bitmap bitmapOf(const FT_Bitmap& source, int left, int top)
{
    const bool lcd = source.pixel_mode == FT_PIXEL_MODE_LCD;
    Bitmap bitmap = Bitmap::blank(static_cast<int>(source.width) / (lcd ? 3 : 1),
                                  static_cast<int>(source.rows));
    bitmap.left = left;
    bitmap.top = top;
    for (int y = 0; y < bitmap.height; ++y) {
        const uint8_t* row = source.buffer + static_cast<ptrdiff_t>(y) * source.pitch;
        for (int x = 0; x < bitmap.width; ++x) {
            if (lcd) {
                const uint8_t* rgb = row + ptrdiff_t{3} * x;
                bitmap.subpixels.push_back({rgb[0], rgb[1], rgb[2]});
                bitmap.at(x, y) = static_cast<uint8_t>((rgb[0] + rgb[1] + rgb[2]) / 3);
            } else if (source.pixel_mode == FT_PIXEL_MODE_MONO) {
                bitmap.at(x, y) = static_cast<uint8_t>((row[x / 8] >> (7 - x % 8) & 1) * 255);
            } else {
                bitmap.at(x, y) = row[x];
            }
        }
    }
    return bitmap;
}

} // namespace zigen
