#pragma once
// Changes to the selected parts of a glyph.

#include "core/editing/selection.h"

namespace zigen {

/// Handles go with their points, and smooth points stay smooth.
void moveSelection(Glyph& glyph, const Selection& selection, Vector by);

/// Maps just what is selected. A whole contour keeps its direction when mirrored, which renumbers
/// its points but leaves `selection` true.
void transformSelection(Glyph& glyph, const Selection& selection, const Affine& map);

/// The same, but the radicals keep their strokes' weight and the shape of their ends.
void stretchSelection(const Font& font, Glyph& glyph, const Selection& selection,
                      const Affine& map);

enum class Deletion { BreakContours, KeepShape };
void deleteSelection(const FontInfo& info, Glyph& glyph, const Selection& selection, Deletion how);

/// Runs any edit of a glyph's contours, and moves the selection to where its points went. A contour
/// that was selected whole stays so. References stay selected unless some have gone.
void editKeepingSelection(const FontInfo& info, Glyph& glyph, Selection& selection,
                          const std::function<void()>& edit);

/// Makes the selected on-curve points corners if any is smooth, and otherwise smooth.
void toggleSmooth(Glyph& glyph, const Selection& selection);

enum class Side { Low, Middle, High };

/// These two move items: radicals, whole contours, and the points of other contours. A single item
/// is aligned to `frame`.
void alignSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis,
                    Side side, const Box& frame);

/// Makes the gaps between the items equal. The outer two stay.
void distributeSelection(const Font& font, Glyph& glyph, const Selection& selection, Axis axis);

/// The selected references, and every contour that has a selected point, without the glyph's
/// metrics. It has the glyph's stroke widths if its ink depends on them, or if it is all of the
/// ink, and then its forms too.
Shape copySelection(const Glyph& glyph, const Selection& selection);
Shape cutSelection(Glyph& glyph, const Selection& selection);

/// Adds the ink of `shape`, and returns what was added. The glyph takes on its stroke widths,
/// unless it has ink with widths of its own. A blank one takes on its forms.
Selection pasteShape(Glyph& glyph, const Shape& shape);

/// Whether the radicals of `shape` would be drawn with other stroke widths once pasted.
bool pastingChangesWeight(Glyph glyph, const Shape& shape);

/// Moves what `cutSelection` takes into a new glyph, and refers to that in its place.
GlyphId makeRadical(Font& font, GlyphId id, const Selection& selection, const QString& name);

/// Decomposes the selected references, or all if none is, one level down. Returns what replaces
/// them.
Selection decomposeSelection(const Font& font, Glyph& glyph, const Selection& selection);

} // namespace zigen
