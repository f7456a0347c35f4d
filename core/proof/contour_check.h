#pragma once
// The flaws of a glyph's own contours.

#include "core/proof/flaws.h"

namespace zigen {

std::vector<Flaw> checkContours(const Glyph& glyph, Em em);

/// Mends the fixable flaws of one kind. The ink stays as it was, but that a contour which all but
/// meets itself is closed.
void fixContours(Glyph& glyph, FlawKind kind, Em em);

} // namespace zigen
