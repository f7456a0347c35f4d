#pragma once
// Regularization, after section 4.4 of Tung's thesis: each stroke's edges are levelled, its
// segments are brought into line, and it gets one width about its centreline.

#include "core/analysis/strokes.h"
#include "core/model/font.h"

namespace zigen {

/// The strokes that take part: those drawn straight, and not far wider than the rest.
std::vector<Stroke> regularStrokes(const std::vector<Stroke>& strokes);

/// Averaged by length over `regularStrokes`, and rounded to a unit.
StrokeWidths averageWidths(const std::vector<Stroke>& strokes);

struct Regularization {
    /// With the new contours and the widths recorded.
    Glyph glyph;
    /// Radicals whose strokes are off the widths. Other glyphs share them, so they stay as drawn.
    std::vector<GlyphId> radicalsLeftAlone;
};

/// An absent target stands for the glyph's average.
Regularization regularize(const Font& font, GlyphId id, StrokeWidths targets);

} // namespace zigen
