#pragma once
// What a glyph has that a UFO has no element for.

#include "core/model/glyph.h"

#include <QVariantMap>

namespace zigen {

/// Empty for a glyph that has none of it.
QVariantMap glyphLibOf(const Glyph& glyph);
void takeGlyphLib(Glyph& glyph, const QVariantMap& lib);

/// Other editors show a status as a colour, and may set it so.
QString markColourOf(GlyphStatus status);
GlyphStatus statusOfMarkColour(const QString& colour);

} // namespace zigen
