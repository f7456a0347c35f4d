#include "core/base/unicode.h"

#include "core/base/error.h"

#include <QRegularExpression>

namespace zigen {

bool isIdeograph(char32_t code)
{
    return (code >= 0x3400 && code <= 0x4DBF) || (code >= 0x4E00 && code <= 0x9FFF) ||
           (code >= 0xF900 && code <= 0xFAFF) || (code >= 0x20000 && code <= 0x3FFFD);
}

bool isBlankByNature(char32_t code)
{
    // Unicode's default ignorable code points that are not controls, and the blank of Braille.
    constexpr auto others = std::to_array<std::pair<char32_t, char32_t>>({{0x034F, 0x034F},
                                                                          {0x115F, 0x1160},
                                                                          {0x17B4, 0x17B5},
                                                                          {0x180B, 0x180F},
                                                                          {0x2800, 0x2800},
                                                                          {0x3164, 0x3164},
                                                                          {0xFE00, 0xFE0F},
                                                                          {0xFFA0, 0xFFA0},
                                                                          {0xE0000, 0xE0FFF}});
    const QChar::Category category = QChar::category(code);
    return QChar::isSpace(code) || category == QChar::Other_Control ||
           category == QChar::Other_Format || std::ranges::any_of(others, [&](const auto& range) {
               return code >= range.first && code <= range.second;
           });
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

std::optional<char32_t> parseDecimalCodePoint(const QString& text)
{
    static const QRegularExpression digits("^[0-9]{1,7}$");
    return text.contains(digits) && isScalarValue(text.toUInt())
               ? std::optional<char32_t>(text.toUInt())
               : std::nullopt;
}

std::optional<char32_t> decimalAmong(const QStringList& texts)
{
    static const QRegularExpression hexadecimal("^(?=.*[a-f])(?=.*[0-9])[0-9a-f]{4,6}$",
                                                QRegularExpression::CaseInsensitiveOption);
    if (!texts.filter(hexadecimal).isEmpty())
        return std::nullopt;
    // Five digits are a common character in decimal, and a rare one or none in hexadecimal.
    constexpr char32_t firstOfCjk = 0x2E80;
    for (const QString& text : texts) {
        if (const auto code = parseDecimalCodePoint(text);
            code && *code >= firstOfCjk && (QChar::isPrint(*code) || isIdeograph(*code)))
            return code;
    }
    return std::nullopt;
}

} // namespace zigen
