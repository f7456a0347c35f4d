#pragma once

#include "core/model/font.h"

namespace zigen {

/// The glyphs that match any word of `query`, exact matches first. A word matches as a name, as a
/// code point ("U+6C49", "6C49"), as part of a name, or by each of its characters. ASCII words of
/// several letters are not taken apart. An empty query gives every glyph, in glyph order.
std::vector<GlyphId> searchGlyphs(const Font& font, const QString& query);

} // namespace zigen
