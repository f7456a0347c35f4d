// https://learn.microsoft.com/typography/opentype/spec/head

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

namespace zigen {

QByteArray headTable(const FontInfo& info, const CompiledGlyphs& glyphs, bool hinted,
                     bool longOffsets)
{
    Box box;
    for (const CompiledGlyph& glyph : glyphs) {
        if (!glyph.data.isEmpty())
            box.add(
                Box{{1.0 * glyph.xMin, 1.0 * glyph.yMin}, {1.0 * glyph.xMax, 1.0 * glyph.yMax}});
    }
    if (box.isEmpty())
        box.add(Point{});

    // Baseline at zero, left side bearing at xMin, whole ppem, made for ClearType.
    constexpr int usualFlags = 0x200B;
    constexpr int instructionsDependOnSize = 0x0004;
    constexpr int smallestReadablePpem = 8;
    constexpr int mixedDirections = 2;
    const int macStyle =
        ((info.fsSelection & 0x20) != 0 ? 1 : 0) | ((info.fsSelection & 0x01) != 0 ? 2 : 0);

    ByteWriter out = tableWriter("head");
    out.putFixed(1).putFixed(info.version).put<uint32_t>(0, 0x5F0F3CF5);
    out.put<uint16_t>(usualFlags | (hinted ? instructionsDependOnSize : 0), info.unitsPerEm);
    out.put<int64_t>(info.created, info.created);
    for (const double bound : {box.min.x, box.min.y, box.max.x, box.max.y})
        out.put<int16_t>(std::lround(bound));
    out.put<int16_t>(macStyle, smallestReadablePpem, mixedDirections, longOffsets ? 1 : 0, 0);
    return out.bytes();
}

} // namespace zigen
