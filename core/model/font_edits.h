#pragma once
// Changes to a font's set of glyphs and to the references between them.

#include "core/model/font.h"

namespace zigen {

/// A font with the two glyphs that every font needs: .notdef and the space.
Font newFont(const QString& family, int unitsPerEm);

/// A full-width glyph without contours, which is not yet in a font.
Glyph blankGlyph(const FontInfo& info, const QString& name);

/// The box that stands for a missing character.
Glyph notdefGlyph(const FontInfo& info);

/// `wanted`, or else the first of `wanted.1`, `wanted.2`… that no glyph has.
QString unusedName(const Font& font, const QString& wanted);

/// Adds a blank glyph for a character, under the character's usual name.
GlyphId addCharacter(Font& font, char32_t code);

/// Replaces one of `glyph`'s references with the radical's contours and own references, one level
/// down. The shape stays the same, so a reference that keeps its weight becomes contours.
void decomposeReference(const Font& font, Glyph& glyph, size_t index);

/// The glyphs outside `ids` that refer to one inside, in glyph order.
std::vector<GlyphId> usersOutside(const Font& font, const std::vector<GlyphId>& ids);

/// Decomposes each of their references to one inside.
void decomposeUsersOf(Font& font, const std::vector<GlyphId>& ids);

/// Deletes glyphs. The glyphs that used them are decomposed, and so keep their shapes.
void removeGlyphs(Font& font, const std::vector<GlyphId>& ids);

} // namespace zigen
