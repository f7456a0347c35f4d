#include "core/raster/bitmap.h"

#include "core/base/error.h"

#include <png.h>

namespace zigen {

Bitmap Bitmap::around(const Box& box)
{
    constexpr double mostPixels = 1e8;
    if (box.isEmpty())
        return {};
    const Point low{std::floor(box.min.x) - 1, std::floor(box.min.y) - 1};
    const Point high{std::ceil(box.max.x) + 2, std::ceil(box.max.y) + 2};
    if ((high.x - low.x) * (high.y - low.y) > mostPixels)
        throw Error(Message::tr("The glyph is too large to draw."));
    Bitmap bitmap = blank(static_cast<int>(high.x - low.x), static_cast<int>(high.y - low.y));
    bitmap.left = static_cast<int>(low.x);
    bitmap.top = static_cast<int>(high.y);
    return bitmap;
}

Bitmap Bitmap::trimmed() const
{
    Box inked;
    for (int row = 0; row < height; ++row) {
        for (int column = 0; column < width; ++column) {
            if (at(column, row) != 0)
                inked.add(Point{1.0 * column, 1.0 * row});
        }
    }
    if (inked.isEmpty())
        return {};
    Bitmap result =
        blank(static_cast<int>(inked.size().x) + 1, static_cast<int>(inked.size().y) + 1);
    result.left = left + static_cast<int>(inked.min.x);
    result.top = top - static_cast<int>(inked.min.y);
    result.draw(*this, -result.left, result.top);
    return result;
}

void Bitmap::draw(const Bitmap& glyph, int column, int row)
{
    const int x0 = column + glyph.left;
    const int y0 = row - glyph.top;
    if (!glyph.subpixels.empty())
        subpixels.resize(coverage.size());
    for (int y = std::max(0, y0); y < std::min(height, y0 + glyph.height); ++y) {
        for (int x = std::max(0, x0); x < std::min(width, x0 + glyph.width); ++x) {
            if (glyph.at(x - x0, y - y0) <= at(x, y))
                continue;
            at(x, y) = glyph.at(x - x0, y - y0);
            if (!glyph.subpixels.empty())
                subpixels[static_cast<size_t>(y) * width + x] =
                    glyph.subpixels[static_cast<size_t>(y - y0) * glyph.width + x - x0];
        }
    }
}

QByteArray Bitmap::toPng() const
{
    std::vector<uint8_t> brightness = subpixels.empty() ? coverage : std::vector<uint8_t>{};
    for (const auto& rgb : subpixels)
        brightness.insert(brightness.end(), rgb.begin(), rgb.end());
    std::ranges::transform(brightness, brightness.begin(), [](uint8_t ink) { return 255 - ink; });
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = width;
    image.height = height;
    image.format = subpixels.empty() ? PNG_FORMAT_GRAY : PNG_FORMAT_RGB;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, brightness.data(), 0, nullptr) ==
        0)
        throw Error(Message::tr("The picture cannot be encoded: %1.").arg(image.message));
    return bytes.first(static_cast<qsizetype>(size));
}

} // namespace zigen
