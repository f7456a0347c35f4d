#include "core/raster/bitmap.h"

#include "core/base/error.h"

#include <png.h>

namespace zigen {

void Bitmap::draw(const Bitmap& glyph, int column, int row)
{
    const int left = column + glyph.left;
    const int top = row - glyph.top;
    for (int y = std::max(0, top); y < std::min(height, top + glyph.height); ++y) {
        for (int x = std::max(0, left); x < std::min(width, left + glyph.width); ++x)
            at(x, y) = std::max(at(x, y), glyph.at(x - left, y - top));
    }
}

QByteArray Bitmap::toPng() const
{
    std::vector<uint8_t> brightness(coverage.size());
    std::ranges::transform(coverage, brightness.begin(), [](uint8_t ink) { return 255 - ink; });
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = width;
    image.height = height;
    image.format = PNG_FORMAT_GRAY;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, brightness.data(), 0, nullptr) ==
        0)
        throw Error(Message::tr("The picture cannot be encoded: %1.").arg(image.message));
    return bytes.first(static_cast<qsizetype>(size));
}

} // namespace zigen
