#pragma once
// What a glyph must satisfy by itself. Each function throws an Error that names the glyph.

#include "core/model/glyph.h"

namespace zigen {

inline constexpr int longestGlyphName = 63;

/// No coordinate, advance or coefficient is larger, so later arithmetic stays in range.
inline constexpr double largestCoordinate = 1e6;

/// A name may be in any script, but has no spaces or control characters.
bool isValidGlyphName(const QString& name);

void requireValidHeader(const GlyphHeader& glyph);
void requireValidContours(const Glyph& glyph);

} // namespace zigen
