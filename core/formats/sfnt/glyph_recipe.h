#pragma once
// How one glyph is built in a TrueType file, whatever the other glyphs are.
//
// A radical's instructions would run before it is scaled, so radicals go out as components: glyphs
// without code points or instructions. A character is a composite of components, one level deep,
// and its own instructions fit them all. A character that is also a radical is a composite of its
// own component. Parts that a composite cannot hold are baked: turned into plain contours.

#include "core/hinting/hint_subject.h"
#include "core/model/resolve.h"

namespace zigen {

struct ExportOptions {
    bool hints = true;
    /// Bakes every part, so that the file has no composites.
    bool flatten = false;
    /// Flattens too, and unites each glyph's contours.
    bool removeOverlap = false;
};

struct GlyphRecipe {
    /// Components. Their transforms are rounded to what the file can say.
    std::vector<Part> placed;
    std::vector<Part> baked;
};

/// A glyph's whole tree as its own contours, united if the options say so.
Outline flatOutline(const Font& font, GlyphId id, ExportOptions options);

GlyphRecipe recipeFor(const Font& font, GlyphId id, ExportOptions options,
                      Weighing weighing = Weighing::Do);

/// The closed contours as TrueType has them: quadratic, in whole units, outer ones clockwise.
Outline trueTypeOutline(const Outline& outline);
/// The same for outlines with the same points, which have the same points afterwards too.
std::vector<Outline> trueTypeOutlines(std::span<const Outline> masters);

bool hasInk(const Contour& contour);

/// Rounded to what a composite can say, if it can. Coefficients are 2.14 fixed-point numbers. A
/// mirrored component would run the wrong way round, and cut a hole where it overlaps another.
std::optional<Affine> componentTransform(Affine map);

/// The placed parts and then, as one outline, the baked ones.
std::vector<PlacedOutline> trueTypeParts(const GlyphRecipe& recipe);

/// What a recipe's derived part is placed from.
GlyphPtr derivedComponent(const Font& font, GlyphId radical, const Adjustment& adjustment,
                          const std::optional<Weighting>& weighting);

} // namespace zigen
