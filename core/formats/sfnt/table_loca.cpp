// https://learn.microsoft.com/typography/opentype/spec/loca

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

namespace zigen {

void addGlyphTables(Tables& tables, const FontInfo& info, const CompiledGlyphs& glyphs, bool hinted)
{
    ByteWriter glyf = tableWriter("glyf");
    std::vector<qsizetype> offsets{0};
    for (const CompiledGlyph& glyph : glyphs) {
        glyf.putBytes(glyph.data).padTo(2);
        offsets.push_back(glyf.size());
    }
    // Validators reject a table of no length.
    if (glyf.size() == 0)
        glyf.put<uint8_t>(0);

    const bool longOffsets = offsets.back() / 2 > 0xFFFF;
    ByteWriter loca = tableWriter("loca");
    for (const qsizetype offset : offsets) {
        if (longOffsets)
            loca.put<uint32_t>(offset);
        else
            loca.put<uint16_t>(offset / 2);
    }
    tables["glyf"] = glyf.bytes();
    tables["loca"] = loca.bytes();
    tables["head"] = headTable(info, glyphs, hinted, longOffsets);
}

} // namespace zigen
