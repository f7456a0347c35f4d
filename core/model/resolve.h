#pragma once
// A glyph is a tree of references. Its parts are the glyphs in that tree that have contours of
// their own, each with the transform that brings it into the root.

#include "core/model/font.h"

namespace zigen {

struct Part {
    GlyphPtr glyph;
    Affine transform;
};

/// The glyph's own contours first, then each reference's parts in turn.
std::vector<Part> resolveParts(const Font& font, GlyphId id);

/// Every contour of the tree, in the order of `resolveParts`.
Outline resolveOutline(const Font& font, GlyphId id);

/// What one reference contributes to the glyph that holds it.
Outline resolveOutline(const Font& font, const RadicalReference& reference);

} // namespace zigen
