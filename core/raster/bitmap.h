#pragma once

#include "core/geometry/box.h"

#include <QByteArray>
#include <array>
#include <cstdint>
#include <vector>

namespace zigen {

/// Coverage from 0 (white) to 255 (black), in rows from the top.
struct Bitmap {
    int width = 0;
    int height = 0;
    /// Where the top left corner is, in pixels from the glyph's origin, with y going up.
    int left = 0;
    int top = 0;
    /// Of the pen, in pixels.
    int advance = 0;
    std::vector<uint8_t> coverage;
    /// For an LCD, the coverage of each pixel's red, green and blue. Otherwise empty.
    std::vector<std::array<uint8_t, 3>> subpixels = {};

    /// Blank, with a pixel to spare on each side of a box that is in pixels. Throws if it is vast.
    static Bitmap around(const Box& box);

    static Bitmap blank(int width, int height)
    {
        return {width, height, 0, 0, 0, std::vector<uint8_t>(static_cast<size_t>(width) * height)};
    }

    uint8_t at(int column, int row) const
    {
        return coverage[static_cast<size_t>(row) * width + column];
    }
    uint8_t& at(int column, int row) { return coverage[static_cast<size_t>(row) * width + column]; }

    /// The pixel whose lower left corner is (x, y) from the origin.
    uint8_t& atPixel(int x, int y) { return at(x - left, top - 1 - y); }

    /// Without its white margins. Not for an LCD.
    Bitmap trimmed() const;

    /// Inks `glyph` with its origin at a pixel corner of this bitmap. What sticks out is dropped.
    void draw(const Bitmap& glyph, int column, int row);

    /// Black on white.
    QByteArray toPng() const;

    bool operator==(const Bitmap&) const = default;
};

} // namespace zigen
