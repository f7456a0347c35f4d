#pragma once
// Turns occurrences and their drawings into glyphs. A part that was taken apart becomes a radical
// that holds those of its own parts, and each of its users adjusts those to its own placings.

#include "core/radicals/factoring.h"
#include "core/radicals/occurrence.h"

namespace zigen {

struct FactoredGlyph {
    const SurveyedGlyph* glyph = nullptr;
    std::vector<Occurrence> occurrences = {};
    /// The islands that are too simple to share.
    Outline rest = {};
};

/// Into the plan's font, and its list of uses.
void writeLibrary(Factoring& plan, const std::vector<FactoredGlyph>& glyphs,
                  const std::vector<RadicalDrawing>& drawings, Progress& progress);

} // namespace zigen
