#include "core/model/glyph.h"

#include "core/base/unicode.h"
#include "core/model/glyph_rules.h"

namespace zigen {

QString GlyphHeader::label() const
{
    if (codePoints.empty() || !QChar::isPrint(codePoints[0]) || QChar::isSpace(codePoints[0]))
        return name;
    // A radical form such as U+2F00 sorts before the ideograph that designers know the glyph by.
    const auto ideograph = std::ranges::find_if(codePoints, isIdeograph);
    const QString character =
        characterText(ideograph == codePoints.end() ? codePoints[0] : *ideograph);
    return character == name ? name : character + ' ' + name;
}

QString nameForCodePoint(char32_t code)
{
    return (code > 0xFFFF ? "u" : "uni") + hexDigits(code);
}

QStringList glyphStatusKeys()
{
    return {"none", "draft", "in-progress", "review", "done"};
}

std::optional<char32_t> codePointOfName(const QString& name)
{
    if (const QList<uint> codes = name.toUcs4(); codes.size() == 1)
        return codes[0];
    const auto code = parseCodePoint(name);
    return code && name == nameForCodePoint(*code) ? code : std::nullopt;
}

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

QString ProductionNames::take(const QString& name)
{
    const QString stem = productionName(name);
    QString unique = stem;
    for (int number = 1; taken_.contains(unique); ++number) {
        const QString suffix = "._" + QString::number(number);
        unique = stem.left(longestGlyphName - suffix.size()) + suffix;
    }
    taken_.insert(unique);
    return unique;
}

} // namespace zigen
