#pragma once

#include <QByteArray>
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

    static Bitmap blank(int width, int height)
    {
        return {width, height, 0, 0, 0, std::vector<uint8_t>(static_cast<size_t>(width) * height)};
    }

    uint8_t at(int column, int row) const
    {
        return coverage[static_cast<size_t>(row) * width + column];
    }
    uint8_t& at(int column, int row) { return coverage[static_cast<size_t>(row) * width + column]; }

    /// Inks `glyph` with its origin at a pixel corner of this bitmap. What sticks out is dropped.
    void draw(const Bitmap& glyph, int column, int row);

    /// Black on white.
    QByteArray toPng() const;

    bool operator==(const Bitmap&) const = default;
};

} // namespace zigen
