#pragma once
// A radical as it stands in one glyph, however deep. A path leads to it: the number of one of the
// glyph's references, then of one of that radical's, and so on.

#include "core/model/font.h"

namespace zigen {

using ReferencePath = std::vector<int>;

/// The radical at the end of a path, with the transforms and adjustments of the whole way. Nothing
/// if there is none, or if it is flattened to a line or keeps its weight on the way.
std::optional<RadicalReference> referenceAt(const Font& font, const Shape& holder,
                                            const ReferencePath& path);

/// Changes what the holder itself adds to that radical's adjustment.
void changeAdjustmentAt(Shape& holder, const ReferencePath& path,
                        const std::function<void(Adjustment&)>& change);

/// The holder's ink without that radical's.
Outline inkAround(const Font& font, const Shape& holder, const ReferencePath& path);

/// Every way from a glyph down to a radical.
std::vector<ReferencePath> pathsTo(const Font& font, GlyphId holder, GlyphId radical);

} // namespace zigen
