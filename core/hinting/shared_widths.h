#pragma once

#include "core/hinting/hint_subject.h"
#include "core/strokes/strokes.h"

namespace zigen {

/// The width to draw each stroke with, in steps. Strokes that are meant to look alike get one:
/// those that are about as wide as each other, or were so before their radicals were scaled. The
/// least scaled of them set it, unless the glyph has a recorded width (Tung, "Grid-fitting
/// radicals"), it is near the usual width of the font's letters, or the designer has set it.
std::vector<int> sharedWidths(const HintSubject& subject, const std::vector<Stroke>& strokes,
                              const HintStandards& standards);

} // namespace zigen
