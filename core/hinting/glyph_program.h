#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

struct GlyphProgram {
    /// Empty for a glyph without strokes.
    QByteArray bytes;
    int stackDepth = 0;
};

/// One packed push, then a few calls to the functions of font_programs.h.
GlyphProgram compileHints(const HintSubject& subject, const HintPlan& plan);

} // namespace zigen
