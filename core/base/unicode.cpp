#include "core/base/unicode.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace zigen {

bool isIdeograph(char32_t code)
{
    return (code >= 0x3400 && code <= 0x4DBF) || (code >= 0x4E00 && code <= 0x9FFF) ||
           (code >= 0xF900 && code <= 0xFAFF) || (code >= 0x20000 && code <= 0x3FFFD);
}

QString characterText(char32_t code)
{
    return QChar::requiresSurrogates(code) ? QString::fromUcs4(&code, 1)
                                           : QString(QChar(static_cast<char16_t>(code)));
}

QString hexDigits(char32_t code)
{
    return QString::number(static_cast<uint>(code), 16).toUpper().rightJustified(4, '0');
}

QString codePointLabel(char32_t code)
{
    return "U+" + hexDigits(code);
}

QString characterList(const std::vector<char32_t>& codes)
{
    QStringList items;
    for (const char32_t code : codes)
        items << (QChar::isPrint(code) ? characterText(code) + ' ' : QString()) +
                     codePointLabel(code);
    return abbreviatedList(items);
}

std::optional<char32_t> parseCodePoint(const QString& text)
{
    static const QRegularExpression spelling(
        "^(?:(?:u\\+|0x)([0-9a-f]{1,6})|(?:uni|u)?([0-9a-f]{4,6}))$",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = spelling.match(text.trimmed());
    if (!match.hasMatch())
        return std::nullopt;
    const char32_t code = match.captured(match.lastCapturedIndex()).toUInt(nullptr, 16);
    return isScalarValue(code) ? std::optional(code) : std::nullopt;
}

} // namespace zigen
