#pragma once
// A browser fetches only those slices of a font that a page has characters of. It shapes the text
// of each slice by itself, so the characters that a rule joins must be in one.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// The font's rules must be compiled. The commonest characters come first, and each slice is
/// rising.
std::vector<std::vector<char32_t>>
webSlices(const Font& font, const std::vector<char32_t>& characters, Progress& progress);

/// As in "U+20-7E,U+4E00".
QString unicodeRangeOf(const std::vector<char32_t>& characters);

} // namespace zigen
