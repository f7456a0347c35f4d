#pragma once

#include "core/compose/part_index.h"
#include "core/proof/flaws.h"

namespace zigen {

/// Of `glyphs`, the drawn characters whose strokes are not those of the index's guide, in glyph
/// order. Throws if it has none.
std::vector<Flaw> checkStrokes(const PartIndex& index, const std::vector<GlyphId>& glyphs);

} // namespace zigen
