#pragma once
// Where the edges of strokes go to give them one width.

#include "core/model/glyph.h"
#include "core/strokes/strokes.h"

namespace zigen {

/// `straight` strokes are levelled about their centrelines, or as near to those as leaves white
/// between them. The edges of `curved` ones keep their shapes, and move in or out.
Outline withStrokesLevelled(const Outline& before, const std::vector<Stroke>& straight,
                            const std::vector<Stroke>& curved, StrokeWidths widths, Em em);

} // namespace zigen
