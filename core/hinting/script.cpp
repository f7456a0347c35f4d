#include "core/hinting/script.h"

namespace zigen {

Script scriptOf(const Glyph& glyph, const FontInfo& info)
{
    if (!glyph.isEncoded())
        return glyph.advanceWidth == info.unitsPerEm ? Script::Han : Script::Symbol;
    const char32_t code =
        glyph.codePoints.empty() ? glyph.variationSequences.front().base : glyph.codePoints.front();
    switch (QChar::script(code)) {
    case QChar::Script_Han:
        return Script::Han;
    case QChar::Script_Hangul:
        return Script::Hangul;
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana:
    case QChar::Script_Bopomofo:
        return Script::Kana;
    case QChar::Script_Latin:
    case QChar::Script_Greek:
    case QChar::Script_Cyrillic:
        return Script::Letter;
    case QChar::Script_Unknown:
        // Private use, and ideographs that are newer than Qt's tables.
        return glyph.advanceWidth == info.unitsPerEm ? Script::Han : Script::Symbol;
    default:
        return QChar::isDigit(code) ? Script::Letter : Script::Symbol;
    }
}

} // namespace zigen
