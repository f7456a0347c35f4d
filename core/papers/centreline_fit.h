#pragma once
// Tung, section 4.5 and "Grid-fitting radicals". Every stroke gets the character's width in whole
// pixels, about its own centreline, so that a scaled radical's strokes match the rest.

#include "core/analysis/thresholds.h"
#include "core/geometry/span.h"
#include "core/model/glyph.h"

namespace zigen {

/// The centreline goes to the nearest grid line for an even width, and pixel centre for an odd one.
Span fitCentreline(Span stroke, int pixels);

/// In pixels. Where the character has no recorded width, its average stands in.
Outline fitByCentrelines(const Outline& outline, StrokeWidths recorded, const Limits& limits,
                         int ppem);

} // namespace zigen
