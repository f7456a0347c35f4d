#pragma once
// A glyph's code points and variation sequences as a designer types them: words such as "汉",
// "U+6C49" or, for a sequence, "U+845B+E0100".

#include "core/model/glyph.h"

namespace zigen {

QString encodingText(const GlyphIdentity& glyph);

/// Throws, naming the word, if one is no character.
void setEncoding(GlyphIdentity& glyph, const QString& text);

} // namespace zigen
