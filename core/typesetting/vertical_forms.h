#pragma once
// The glyphs that vertical text needs in another shape or place, after Unicode's UAX #50.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// As `verticalForms`, and by the project's features too.
std::map<GlyphId, GlyphId> allVerticalForms(const Font& font, Progress& progress);

/// The full-width glyphs that need a vertical form in the font's region, and have none.
std::vector<GlyphId> lackingVerticalForms(const Font& font, Progress& progress);

/// Adds one that refers to the glyph, turned or moved as its character needs, and marks it for
/// review.
GlyphId addVerticalForm(Font& font, GlyphId upright);

} // namespace zigen
