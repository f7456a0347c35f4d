#pragma once
// The occurrences of a part are taken one at a time, the most typical first. One that no earlier
// drawing can be bent onto becomes a drawing itself.

#include "core/radicals/occurrence.h"

namespace zigen {

/// Adds to `drawings`, which are the font's own of that part, and gives each occurrence its place
/// in that list. The tolerance is in font units. At zero only exact copies share a drawing.
/// `strokes` is the part's count of them, or 0.
void gatherPart(const std::vector<Occurrence*>& occurrences, int strokes,
                std::vector<RadicalDrawing>& drawings, double tolerance, Em em);

/// The same for islands that depict nothing. Their drawings are only moved and scaled.
std::vector<RadicalDrawing> gatherIslands(const std::vector<Occurrence*>& occurrences,
                                          double tolerance, Em em, Progress& progress);

} // namespace zigen
