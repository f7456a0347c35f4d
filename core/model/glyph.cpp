#include "core/model/glyph.h"

#include "core/base/unicode.h"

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

} // namespace zigen
