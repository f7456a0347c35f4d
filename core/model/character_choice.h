#pragma once

#include "core/base/error.h"
#include "core/model/font.h"

namespace zigen {

/// Whether a glyph has a contour or a reference.
bool isDrawn(const Font& font, GlyphId id);

/// Those of `characters` that the font has, in their order. Others get a notice, and it is an
/// error if none is left.
std::vector<char32_t> presentCharacters(const Font& font, const std::vector<char32_t>& characters,
                                        Notices& notices);

/// The glyphs of `characters` and of their variation sequences, in glyph order.
std::vector<GlyphId> glyphsOfCharacters(const Font& font, const std::vector<char32_t>& characters);

/// Those of `glyphs` that have one of the statuses. It is an error if none has.
std::vector<GlyphId> glyphsWithStatus(const Font& font, std::vector<GlyphId> glyphs,
                                      const std::set<GlyphStatus>& statuses);

/// `glyphs` and all the radicals under them, in glyph order.
std::vector<GlyphId> withRadicals(const Font& font, std::vector<GlyphId> glyphs);

} // namespace zigen
