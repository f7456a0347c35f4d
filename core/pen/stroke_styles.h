#pragma once
// A model stroke is a glyph such as `stroke.heng`, which is one stroke and is not exported. Draw
// Stroke bends it to where the designer drags, so a font that has no characters yet has a style.

#include "core/model/font.h"
#include "core/pen/stroke_pen.h"

namespace zigen {

QString modelStrokeName(StrokeType type);

/// Absent for a name that is no model stroke's.
std::optional<StrokeType> typeOfModelStroke(const QString& name);

/// On an em of 1000 that starts at -120. Not for `StrokeType::Zhe`.
Contour modelStroke(StrokeType type, StrokeStyle style);

/// One of each type.
void addModelStrokes(Font& font, StrokeStyle style);

/// The style whose pen would draw the font's strokes: its models are still those of the style, at
/// any weight, and its characters were drawn from them.
std::optional<StrokeStyle> penStyleOf(const Font& font);

} // namespace zigen
