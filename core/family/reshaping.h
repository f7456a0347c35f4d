#pragma once
// Gives glyphs the ink that they should have in a master, without changing what they are made of.
// Own contours take it as it is, and references take it as offsets.

#include "core/base/progress.h"
#include "core/family/family.h"

namespace zigen {

/// The contours of a shape's whole tree, point for point as they are stored, but with those of a
/// mirrored radical reversed, so that the ink is on the left of all.
Outline inkedOutline(const Font& font, const Shape& shape);

struct Reshaping {
    /// For each glyph, an `inkedOutline` with the points that it has in the master.
    std::map<GlyphId, Outline> outlines;
    /// These change as their users do on the whole, so that the users need few offsets.
    std::set<GlyphId> followingRadicals = {};
};

/// `font` is a later version of that master's. Any other glyph that has a shape of its own there
/// keeps its ink, whatever becomes of its radicals.
void reshape(Font& font, const Family& family, MasterId master, Reshaping wanted,
             Progress& progress);

/// The radicals under `glyphs` that are no characters, and that a master lacks.
std::set<GlyphId> radicalsLacking(const Family& family, MasterId master,
                                  const std::vector<GlyphId>& glyphs);

/// A shape in which no reference keeps its weight, with the same ink and radicals. Nothing if
/// keeping the weight changes the points.
std::optional<Shape> withWeightAsOffsets(const Font& font, const Shape& shape);

} // namespace zigen
