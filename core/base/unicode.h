#pragma once

#include <QStringList>
#include <optional>
#include <vector>

namespace zigen {

/// Whether Unicode allows a character at `code`: in range, and no surrogate.
constexpr bool isScalarValue(char32_t code)
{
    return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

bool isIdeograph(char32_t code);

/// Whether a character has no ink by its nature, as a space, a control or a joiner.
bool isBlankByNature(char32_t code);

QString characterText(char32_t code);

/// At least four upper-case digits, as in "4E00".
QString hexDigits(char32_t code);

/// As in "U+4E00".
QString codePointLabel(char32_t code);

/// For a message: the first few characters, each with its code point, and a count of the rest.
QString characterList(const std::vector<char32_t>& codes);

/// Reads "U+4E00", "0x4E00", "uni4E00", "u20000" or "4E00".
std::optional<char32_t> parseCodePoint(const QString& text);

/// Reads "19968".
std::optional<char32_t> parseDecimalCodePoint(const QString& text);

/// If bare numbers among `texts` are more likely decimal code points than hexadecimal ones, the
/// character of one that shows it.
std::optional<char32_t> decimalAmong(const QStringList& texts);

} // namespace zigen
