#pragma once
// Which of a font's glyphs are learnt beside a guide.

#include "core/guiding/guidance.h"

namespace zigen {

/// The radicals that Compose built, and those that it lifted and the designer has changed since.
std::vector<GlyphId> draftRadicalsIn(const Font& font);

/// Those, and the glyphs of a survey. If only some characters are `wanted`, or the font is very
/// large, it takes a sample of the glyphs, and those that show a wanted part often enough.
std::vector<DrawnGlyph> drawingsToLearn(const Font& font, const Survey& survey,
                                        const std::vector<char32_t>& wanted,
                                        const std::vector<GlyphId>& pinned, Progress& progress);

} // namespace zigen
