#pragma once
// A glyph is a tree of references. Its parts are the glyphs in that tree that have contours of
// their own, each with the transform that brings it into the root. A reference that keeps its
// weight is one part, with all that is under it.

#include "core/model/font.h"
#include "core/weight/weight.h"

namespace zigen {

struct Part {
    /// With a weighting, this is what `weightedGlyph` makes of the radical.
    GlyphPtr glyph;
    Affine transform;
    std::optional<Weighting> weighting = {};
};

/// Weighing takes a thousand times as long as the rest. Without it, a part that has a weighting has
/// the radical's contours as they are drawn.
enum class Weighing { Do, Skip };

/// The glyph's own contours first, then each reference's parts in turn. Each of these throws if the
/// tree has too many points.
std::vector<Part> resolveParts(const Font& font, GlyphId id, Weighing weighing = Weighing::Do);

/// Every contour of the tree, in the order of `resolveParts`.
Outline resolveOutline(const Font& font, GlyphId id);

/// What one reference contributes to the glyph that holds it, whose recorded stroke widths are
/// `widths`.
Outline resolveOutline(const Font& font, const RadicalReference& reference,
                       const StrokeWidths& widths);

/// The same as of a glyph, for a shape that is not in the font.
Outline resolveOutline(const Font& font, const Shape& shape);

/// A copy of a radical whose contours are its whole tree, scaled with its weight kept.
GlyphPtr weightedGlyph(const Font& font, GlyphId radical, const Weighting& weighting);

} // namespace zigen
