#pragma once

#include "core/analysis/thresholds.h"
#include "core/base/progress.h"
#include "core/editing/selection.h"
#include "core/model/look_guard.h"

namespace zigen {

/// In the order in which several are best run.
enum class OutlineOperation {
    CorrectDirections,
    /// Among a glyph's own contours. Its radicals stay references.
    RemoveOverlap,
    /// Decomposes the radicals first.
    RemoveOverlapAcrossRadicals,
    ToCubic,
    AddExtrema,
    Simplify,
    ToQuadratic,
    Round,
    Reverse,
};

/// Works on the selected radicals and the contours with a selected point, or on the whole glyph if
/// nothing is selected. Round takes just the selected points.
Glyph withOperation(const Font& font, Glyph glyph, OutlineOperation operation,
                    const Selection& selection = {});

/// Works on whole glyphs, on every core. But for Round and Reverse it keeps their look, and returns
/// those that it left alone for that.
GlyphRemarks applyOperation(Font& font, const std::vector<GlyphId>& glyphs,
                            OutlineOperation operation, Progress& progress);

/// The same as `withOperation` on each, whatever that does to the ink.
void forceOperation(Font& font, const std::vector<GlyphId>& glyphs, OutlineOperation operation,
                    Progress& progress);

/// Gives each glyph its whole strokes as overlapping contours, in place of its contours and
/// radicals. Returns those that it left alone, to keep their look or for having too many points.
GlyphRemarks splitGlyphs(Font& font, const std::vector<GlyphId>& glyphs, const Limits& limits,
                         Progress& progress);

} // namespace zigen
