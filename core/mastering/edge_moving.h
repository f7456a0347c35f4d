#pragma once
// Moves a glyph's points so that its edges move as they are asked to, as far as its strokes stay
// straight and smooth, stay joined, and keep some white between them.

#include "core/mastering/edge_survey.h"

namespace zigen {

/// `moves` has one for each site, along its normal. The result has the same points.
Outline withEdgesMoved(const EdgeSurvey& glyph, const std::vector<double>& moves);

} // namespace zigen
