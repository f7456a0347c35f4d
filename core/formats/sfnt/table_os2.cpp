// https://learn.microsoft.com/typography/opentype/spec/os2

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/coverage_bits.h"
#include "core/formats/sfnt/tables.h"

namespace zigen {
namespace {

qint64 meanAdvance(const CompiledGlyphs& glyphs)
{
    qint64 sum = 0;
    qint64 count = 0;
    for (const CompiledGlyph& glyph : glyphs) {
        sum += glyph.advanceWidth;
        count += glyph.advanceWidth > 0 ? 1 : 0;
    }
    return count == 0 ? 0 : (sum + count / 2) / count;
}

} // namespace

QByteArray os2Table(const FontInfo& info, const CompiledGlyphs& glyphs)
{
    CharacterSet characters;
    for (const CompiledGlyph& glyph : glyphs)
        characters.insert(glyph.codePoints.begin(), glyph.codePoints.end());

    ByteWriter out = tableWriter("OS/2");
    out.put<uint16_t>(4).put<int16_t>(info.averageCharWidth != 0 ? info.averageCharWidth
                                                                 : meanAdvance(glyphs));
    out.put<uint16_t>(info.weightClass, info.widthClass, info.fsType);
    out.put<int16_t>(info.subscriptXSize, info.subscriptYSize, info.subscriptXOffset,
                     info.subscriptYOffset, info.superscriptXSize, info.superscriptYSize,
                     info.superscriptXOffset, info.superscriptYOffset, info.strikeoutSize,
                     info.strikeoutPosition, info.familyClass);
    out.putBytes(info.panose.leftJustified(10, '\0', true));
    const auto ranges = unicodeRangeBits(characters);
    for (const size_t shift : {0, 32, 64, 96})
        out.put<uint32_t>((ranges >> shift & std::bitset<128>(0xFFFFFFFF)).to_ulong());
    out.putBytes(info.vendor.toLatin1().leftJustified(4, ' ', true));

    const auto narrowed = [](char32_t code) { return std::min<char32_t>(code, 0xFFFF); };
    out.put<uint16_t>(info.fsSelection, characters.empty() ? 0 : narrowed(*characters.begin()),
                      characters.empty() ? 0 : narrowed(*characters.rbegin()));
    out.put<int16_t>(info.typoAscender, info.typoDescender, info.typoLineGap);
    out.put<uint16_t>(info.winAscent, info.winDescent);
    const quint64 pages = codePageBits(info, characters);
    out.put<uint32_t>(pages & 0xFFFFFFFF, pages >> 32);
    out.put<int16_t>(info.xHeight, info.capHeight);
    // The first two are the default character and the break character.
    return out.put<uint16_t>(0, ' ', info.layout.longestContext).bytes();
}

} // namespace zigen
