#include "core/exchange/drawing_names.h"

#include "core/base/files.h"
#include "core/base/unicode.h"
#include "core/formats/layout/font_layout.h"
#include "core/model/font_edits.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>

namespace zigen {
namespace {

QString spelledStem(const QString& path)
{
    return QUrl::fromPercentEncoding(QFileInfo(path).completeBaseName().toUtf8());
}

QString withoutVerticalEnding(QString stem)
{
    static const QRegularExpression ending("(?<=.)[._-]vert$");
    return stem.remove(ending);
}

std::optional<char32_t> characterOfStem(const QString& stem, NameRadix radix)
{
    // Some file systems store が as か and a mark.
    auto code = codePointOfName(stem);
    code = code ? code : codePointOfName(stem.normalized(QString::NormalizationForm_C));
    if (!code && radix == NameRadix::Decimal)
        code = parseDecimalCodePoint(stem);
    return code ? code : parseCodePoint(stem);
}

/// The name under which `font` would take a drawing as the vertical form of `upright`.
QString verticalNameFor(const Font& font, const QString& upright, NameRadix radix)
{
    const auto code = font.findByName(upright) ? std::nullopt : characterOfStem(upright, radix);
    const auto id = code ? font.findByCodePoint(*code) : std::nullopt;
    return verticalFormName(id     ? font.identity(*id).name
                            : code ? nameForCodePoint(*code)
                                   : upright);
}

} // namespace

NameRadix radixOfNames(const QStringList& paths, Notices& notices)
{
    QStringList stems;
    for (const QString& path : paths)
        stems << withoutVerticalEnding(spelledStem(path));
    const auto example = decimalAmong(stems);
    if (!example)
        return NameRadix::Hexadecimal;
    notices << Message::tr("Names of digits are read as decimal, so that %1 is %2. If they are "
                           "hexadecimal, put “U+” before them.")
                   .arg(QString::number(*example), characterList({*example}));
    return NameRadix::Decimal;
}

Glyph subjectOfDrawing(const Font& font, const QString& path, NameRadix radix,
                       std::optional<char32_t> character)
{
    QString stem = spelledStem(path);
    if (const QString upright = withoutVerticalEnding(stem);
        upright != stem && !font.findByName(stem))
        stem = verticalNameFor(font, upright, radix);
    std::optional<GlyphId> id = character ? std::nullopt : font.findByName(stem);
    if (!id && !character)
        character = characterOfStem(stem, radix);
    if (character)
        id = font.findByCodePoint(*character);
    if (!id && !character && !isVerticalFormName(stem))
        throw Error(Message::tr("“%1” is not named after a character, a code point or a glyph, as "
                                "永.svg and U+6C38.svg are.")
                        .arg(path));
    Glyph glyph = blankGlyph(font.info(), character ? nameForCodePoint(*character) : stem);
    glyph.advanceWidth = -1;
    if (id) {
        const GlyphIdentity& old = font.identity(*id);
        glyph.name = old.name;
        glyph.codePoints = old.codePoints;
        glyph.variationSequences = old.variationSequences;
        glyph.shape() = font.glyph(*id)->withInkOf({});
    } else if (character) {
        glyph.codePoints = {*character};
    }
    return glyph;
}

QString drawingNameFor(const GlyphIdentity& glyph)
{
    if (const auto code = glyph.character())
        return nameForCodePoint(*code);
    // Whatever is not safe in a file's name is spelled with per cent signs.
    QString stem;
    for (const QChar unit : glyph.name) {
        const bool isSafe = unit != u'%' && safeFileName(stem + unit).endsWith(unit);
        stem += isSafe ? QString(unit) : '%' + QString::number(unit.unicode(), 16).toUpper();
    }
    return stem;
}

} // namespace zigen
