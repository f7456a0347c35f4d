#include "core/editing/encoding_text.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

#include <QRegularExpression>

namespace zigen {
namespace {

bool isVariationSelector(char32_t code)
{
    return (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0xE0100 && code <= 0xE01EF) ||
           (code >= 0x180B && code <= 0x180F && code != 0x180E);
}

/// lupdate misreads std::u32string, and would file the messages here under the wrong context.
using Characters = std::basic_string<char32_t>;

Characters charactersOfWord(const QString& word)
{
    const bool spelled = word.size() > 1 && word[0].unicode() < 0x80 && word[1].unicode() < 0x80;
    if (!spelled)
        return word.toStdU32String();
    Characters codes;
    for (const QString& part : QString(word).remove("U+", Qt::CaseInsensitive).split('+')) {
        const auto code =
            parseCodePoint("U+" + part) ? parseCodePoint("U+" + part) : parseCodePoint(part);
        if (!code)
            throw Error(
                Message::tr("“%1” is not a character, nor a code point such as U+6C49.").arg(word));
        codes += *code;
    }
    return codes;
}

} // namespace

QString encodingText(const GlyphIdentity& glyph)
{
    QStringList words;
    for (const char32_t code : glyph.codePoints)
        words << codePointLabel(code);
    for (const auto& [base, selector] : glyph.variationSequences)
        words << codePointLabel(base) + '+' + hexDigits(selector);
    return words.join(' ');
}

void setEncoding(GlyphIdentity& glyph, const QString& text)
{
    static const QRegularExpression spaces("\\s+");
    std::set<char32_t> codes;
    std::set<VariationSequence> sequences;
    for (const QString& word : text.split(spaces, Qt::SkipEmptyParts)) {
        const Characters characters = charactersOfWord(word);
        for (size_t i = 0; i < characters.size(); ++i) {
            if (i + 1 < characters.size() && isVariationSelector(characters[i + 1])) {
                sequences.insert({characters[i], characters[i + 1]});
                ++i;
            } else {
                codes.insert(characters[i]);
            }
        }
    }
    glyph.codePoints.assign(codes.begin(), codes.end());
    glyph.variationSequences.assign(sequences.begin(), sequences.end());
}

} // namespace zigen
