#pragma once
// A model stroke is a glyph such as `stroke.heng`, which is one stroke and is not exported. Draw
// Stroke bends it to where the designer drags, so a font that has no characters yet has a style.

#include "core/model/font.h"
#include "core/spines/stroke_type.h"

namespace zigen {

enum class StrokeStyle { Gothic, Rounded, Song };

QString modelStrokeName(StrokeType type);

/// On an em of 1000 that starts at -120. Not for `StrokeType::Zhe`.
Contour modelStroke(StrokeType type, StrokeStyle style);

/// One of each type.
void addModelStrokes(Font& font, StrokeStyle style);

} // namespace zigen
