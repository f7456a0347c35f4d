#pragma once
// Which glyphs go into an exported font. A character that a font maps to a blank glyph shows as a
// blank, where one that it lacks is taken from another font.

#include "core/base/error.h"
#include "core/model/font.h"

namespace zigen {

/// Whether it stands for a character that is written with ink, or is named as a vertical form.
bool needsInk(const GlyphIdentity& glyph);

/// Whether it needs ink, has none, and is not meant to be blank.
bool isUndrawn(const Font& font, GlyphId id);

/// Marks each of `glyphs` that is undrawn as meant to be blank.
void keepBlanks(Font& font, const std::vector<GlyphId>& glyphs);

/// `glyphs` less those that are undrawn or never to be exported, which the notices list.
std::vector<GlyphId> includedGlyphs(const Font& font, std::vector<GlyphId> glyphs,
                                    Notices& notices);

} // namespace zigen
