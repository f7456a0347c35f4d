#pragma once
// Plain full-width punctuation, for a font that has none yet.

#include "core/base/progress.h"
#include "core/family/family.h"

namespace zigen {

/// Whether it has neither a full stop nor a comma.
bool lacksPunctuation(const Font& font);

/// Draws each mark that the family lacks, in the place that its region has for it, and marks it
/// for review. Returns those. Each master that has characters of its own gets them in its weight.
std::vector<GlyphId> addPunctuation(Family& family, Progress& progress);

} // namespace zigen
