// https://learn.microsoft.com/typography/opentype/spec/maxp

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"
#include "core/hinting/font_programs.h"

namespace zigen {

QByteArray maxpTable(const CompiledGlyphs& glyphs, bool hinted)
{
    const auto most = [&](int CompiledGlyph::*field, bool composite) {
        int found = 0;
        for (const CompiledGlyph& glyph : glyphs) {
            if ((glyph.components > 0) == composite)
                found = std::max(found, glyph.*field);
        }
        return found;
    };
    const auto mostOfAll = [&](int CompiledGlyph::*field) {
        return std::max(most(field, false), most(field, true));
    };
    const int components = mostOfAll(&CompiledGlyph::components);

    ByteWriter out = tableWriter("maxp");
    out.putFixed(1).put<uint16_t>(glyphs.size());
    for (const bool composite : {false, true})
        out.put<uint16_t>(most(&CompiledGlyph::points, composite),
                          most(&CompiledGlyph::contours, composite));
    // One zone and no twilight points: the programs use only the glyph's own points.
    out.put<uint16_t>(1, 0);
    if (hinted) {
        out.put<uint16_t>(storageCount, HintFunctionCount, 0,
                          std::max(workingStackDepth, mostOfAll(&CompiledGlyph::stackDepth)),
                          mostOfAll(&CompiledGlyph::instructionBytes));
    } else {
        out.put<uint16_t>(0, 0, 0, 0, 0);
    }
    return out.put<uint16_t>(components, std::min(components, 1)).bytes();
}

} // namespace zigen
