#pragma once

#include "core/analysis/strokes.h"
#include "core/hinting/hint_subject.h"

namespace zigen {

struct WeightedStroke {
    Stroke stroke;
    /// The width to draw it with, in font units.
    double width = 0;
};

/// Gives one width to the strokes that are meant to look alike: those that are about as wide as
/// each other, or were so before their radicals were scaled. The least scaled of them set it,
/// unless the glyph has a recorded width (Tung, "Grid-fitting radicals").
std::vector<WeightedStroke> withSharedWidths(const HintSubject& subject,
                                             std::vector<Stroke> strokes);

} // namespace zigen
