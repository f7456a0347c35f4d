#pragma once

#include "core/model/font.h"

namespace zigen {

/// Drawn characters that have a part of a character in the same position, by its description. Its
/// parts take turns, and for each the nearest in their count of strokes come first, and the part
/// alone last. Drafts that wait for review come last.
std::vector<GlyphId> relativesOf(const Font& font, GlyphId id, size_t most);

} // namespace zigen
