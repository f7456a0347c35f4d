#pragma once
// Changes to the selected parts of a glyph.

#include "core/editing/selection.h"

namespace zigen {

/// Handles go with their points, and smooth points stay smooth.
void moveSelection(Glyph& glyph, const Selection& selection, Vector by);

/// Maps just what is selected. A whole contour keeps its direction when mirrored, which renumbers
/// its points but leaves `selection` true.
void transformSelection(Glyph& glyph, const Selection& selection, const Affine& map);

enum class Deletion { BreakContours, KeepShape };
void deleteSelection(const FontInfo& info, Glyph& glyph, const Selection& selection, Deletion how);

/// Makes the selected on-curve points corners if any is smooth, and otherwise smooth.
void toggleSmooth(Glyph& glyph, const Selection& selection);

enum class Side { Low, Middle, High };

/// These two move items: radicals, whole contours, and the points of other contours. A single item
/// is aligned to `frame`.
void alignSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis,
                    Side side, const Box& frame);

/// Makes the gaps between the items equal. The outer two stay.
void distributeSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis);

/// Whole contours and references, as the clipboard holds them.
struct Fragment {
    Outline contours;
    std::vector<RadicalReference> references;

    bool isEmpty() const { return contours.empty() && references.empty(); }
};

/// The selected references, and every contour that has a selected point.
Fragment copyFragment(const Glyph& glyph, const Selection& selection);
Fragment cutFragment(Glyph& glyph, const Selection& selection);

/// Returns what was added.
Selection pasteFragment(Glyph& glyph, const Fragment& fragment);

/// Moves what `cutFragment` takes into a new glyph, and refers to that in its place.
GlyphId makeRadical(Font& font, GlyphId id, const Selection& selection, const QString& name);

/// Decomposes the selected references, or all if none is, one level down. Returns what replaces
/// them.
Selection decomposeSelection(const Font& font, Glyph& glyph, const Selection& selection);

} // namespace zigen
