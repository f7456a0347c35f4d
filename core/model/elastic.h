#pragma once
// From a radical's drawing and an adjustment to its shape, and back.

#include "core/model/font.h"

namespace zigen {

/// The drawing with its contours moved, and the rest of the adjustment added to its references. It
/// has no forms. What this gives is a part of the project format.
Shape adjusted(const Shape& drawing, const Adjustment& adjustment);

/// The contours of the whole tree, point for point as they are drawn: no weight is kept, and a
/// mirrored contour is not reversed.
Outline elasticOutline(const Font& font, const Shape& drawing, const Adjustment& adjustment = {});

/// `adjustment` with the offsets that make its `elasticOutline` into `wanted`, which has the same
/// points. The tolerance is that of `runsFor`.
Adjustment adjustedTo(const Font& font, const Shape& drawing, Adjustment adjustment,
                      std::span<const Contour> wanted, double tolerance);

/// A radical's corrections to its hints, each moved as the nearest edge is.
std::vector<HintOverride> adjustedOverrides(const Font& font, const Glyph& radical,
                                            const Adjustment& adjustment);

/// Whether the drawing has every form, contour and reference that the adjustment speaks of.
bool isAdjustmentOf(const Font& font, const Shape& drawing, const Adjustment& adjustment);

/// Changes each adjustment of `radical` that another glyph holds, in a reference or in a form,
/// however far above it.
void changeAdjustmentsOf(Font& font, GlyphId radical,
                         const std::function<void(Adjustment&)>& change);

} // namespace zigen
