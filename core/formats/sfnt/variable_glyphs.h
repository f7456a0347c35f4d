#pragma once
// The glyphs of a variable font. `gvar` varies a component's offset and never its scale, so a part
// is shared only by the glyphs that scale it alike in all their masters.

#include "core/formats/sfnt/compiled_glyph.h"
#include "core/formats/sfnt/variation_tables.h"

namespace zigen {

struct VariableGlyphs {
    /// As they are in the default master: the characters, and then their components.
    CompiledGlyphs glyphs;
    std::vector<GlyphDeltas> deltas;
    /// Round the characters in all masters.
    Box reach;
};

/// A master in which a glyph is not compatible is left out of that glyph, with a notice.
VariableGlyphs compileVariableGlyphs(const Family& family, const std::vector<GlyphId>& characters,
                                     bool flatten, Notices& notices, Progress& progress,
                                     size_t limit = mostTrueTypeGlyphs);

} // namespace zigen
