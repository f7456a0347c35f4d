#pragma once

#include "core/model/font.h"

namespace zigen {

/// `glyphs`, .notdef, and the radicals under them, which no longer stand for characters.
Font subsetOf(const Font& font, const std::vector<GlyphId>& glyphs);

} // namespace zigen
