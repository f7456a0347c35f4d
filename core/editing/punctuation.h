#pragma once
// Plain full-width punctuation, for a font that has none yet.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// Whether it has neither a full stop nor a comma.
bool lacksPunctuation(const Font& font);

/// Draws each mark that the font lacks, in the weight of its strokes and in the place that its
/// region has for it, and marks it for review. Returns those.
std::vector<GlyphId> addPunctuation(Font& font, Progress& progress);

} // namespace zigen
