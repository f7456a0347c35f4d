#include "core/model/glyph.h"

#include "core/base/unicode.h"
#include "core/model/glyph_rules.h"

namespace zigen {

std::optional<char32_t> GlyphIdentity::character() const
{
    const auto best =
        std::ranges::min_element(codePoints, {}, [](char32_t code) { return !isIdeograph(code); });
    return best == codePoints.end() ? std::nullopt : std::optional(*best);
}

std::optional<char32_t> GlyphIdentity::baseCharacter() const
{
    return codePoints.empty() && !variationSequences.empty() ? variationSequences.front().base
                                                             : character();
}

QString GlyphIdentity::label() const
{
    const auto code = character();
    if (!code || !QChar::isPrint(*code) || QChar::isSpace(*code) || characterText(*code) == name)
        return name;
    return characterText(*code) + ' ' + name;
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
