// https://learn.microsoft.com/typography/opentype/spec/post

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"

namespace zigen {
namespace {

/// Indices below this one stand for the Macintosh names, of which .notdef is the first.
constexpr size_t firstOwnName = 258;

} // namespace

QByteArray postTable(const FontInfo& info, const CompiledGlyphs& glyphs, Notices& notices)
{
    const bool named = firstOwnName + glyphs.size() - 2 <= 0xFFFF;
    ByteWriter out = tableWriter("post");
    out.putFixed(named ? 2 : 3).putFixed(info.italicAngle);
    out.put<int16_t>(info.underlinePosition, info.underlineThickness)
        .put<uint32_t>(info.isFixedPitch, 0, 0, 0, 0);
    if (!named) {
        notices << Message::tr(
            "Glyph names are left out: the font has more than the table “post” can hold.");
        return out.bytes();
    }
    out.put<uint16_t>(glyphs.size(), 0);
    for (size_t i = 1; i < glyphs.size(); ++i)
        out.put<uint16_t>(firstOwnName + i - 1);
    ProductionNames names;
    names.take(notdefName);
    for (size_t i = 1; i < glyphs.size(); ++i) {
        const QString name = names.take(glyphs[i].name);
        out.put<uint8_t>(name.size()).putBytes(name.toLatin1());
    }
    return out.bytes();
}

} // namespace zigen
