// https://learn.microsoft.com/typography/opentype/spec/post

#include "core/formats/sfnt/byte_writer.h"
#include "core/formats/sfnt/tables.h"
#include "core/model/glyph_rules.h"

#include <QSet>

namespace zigen {
namespace {

/// Indices below this one stand for the Macintosh names, of which .notdef is the first.
constexpr size_t firstOwnName = 258;

/// Spells out the characters that the table does not allow, so 氵.left becomes uni6C35.left.
QString productionName(const QString& name)
{
    QString ascii;
    for (const char32_t code : name.toUcs4()) {
        const bool allowed = code < 0x80 && (QChar::isLetterOrNumber(code) || code == '.' ||
                                             code == '_' || code == '-');
        ascii += allowed ? QString(QChar(code)) : nameForCodePoint(code);
    }
    return ascii.left(longestGlyphName);
}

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
    QSet<QString> taken{notdefName};
    for (size_t i = 1; i < glyphs.size(); ++i) {
        QString name = productionName(glyphs[i].name);
        while (taken.contains(name)) {
            const QString suffix = '.' + QString::number(i);
            name =
                name.size() + suffix.size() <= longestGlyphName ? name + suffix : "glyph" + suffix;
        }
        taken.insert(name);
        out.put<uint8_t>(name.size()).putBytes(name.toLatin1());
    }
    return out.bytes();
}

} // namespace zigen
