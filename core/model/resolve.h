#pragma once
// A glyph is a tree of references. Its parts are the glyphs in that tree that have contours of
// their own, each with the transform that brings it into the root. A reference that keeps its
// weight is one part, with all that is under it.

#include "core/model/font.h"
#include "core/weight/weight.h"

namespace zigen {

struct Part {
    /// With a weighting or an adjustment, this is what `derivedGlyph` makes of the radical.
    GlyphPtr glyph;
    Affine transform;
    std::optional<Weighting> weighting = {};
    /// All that the glyphs above it add. Empty if that leaves the contours as they are drawn.
    Adjustment adjustment = {};

    /// Whether its contours are other than those of the glyph in the font.
    bool isDerived() const { return weighting || !adjustment.isEmpty(); }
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

/// The radical of a reference as it is adjusted, before it is placed or weighed.
Outline unplacedOutline(const Font& font, const RadicalReference& reference);

/// A copy of a radical with its own contours adjusted. With a weighting they are those of its whole
/// tree, scaled with their weight kept.
GlyphPtr derivedGlyph(const Font& font, GlyphId radical, const Adjustment& adjustment,
                      const std::optional<Weighting>& weighting, Weighing weighing = Weighing::Do);

} // namespace zigen
