#pragma once
// What a glyph must satisfy by itself. Each function throws an Error that names the glyph.

#include "core/model/glyph.h"

namespace zigen {

inline constexpr int longestGlyphName = 63;

/// No coordinate, advance or coefficient is larger, so later arithmetic stays in range.
inline constexpr double largestCoordinate = 1e6;

/// Of a glyph's own contours, and with those of all its radicals. TrueType holds fewer.
inline constexpr size_t mostPoints = 200'000;

/// Throws if `count` is more.
void requireFewPoints(const GlyphIdentity& glyph, size_t count);

/// A name may be in any script, but has no spaces or control characters.
bool isValidGlyphName(const QString& name);

void requireValidIdentity(const GlyphIdentity& glyph);
void requireValidShape(const Glyph& glyph);

} // namespace zigen
