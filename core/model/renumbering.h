#pragma once
// Adjustments name points and references by their numbers. When an edit of a radical changes those,
// its forms and its users' adjustments follow. `Font::replace` sees to that, whatever the edit was.

#include "core/model/font.h"

namespace zigen {

/// Whether some point or reference has come, gone or got another number.
bool isRenumbered(const Shape& before, const Shape& after);

/// `font` has the radical as it is now, and `before` is what it was.
void followRenumbering(Font& font, const Glyph& before);

/// For each reference after an edit, the one that it was before, or -1.
std::vector<int> referencesKept(const Shape& before, const Shape& after);

} // namespace zigen
