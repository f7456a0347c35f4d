#pragma once
// Regularization, after section 4.4 of Tung's thesis: each stroke's edges are levelled, its
// segments are brought into line, and it gets one width about its centreline.

#include "core/analysis/thresholds.h"
#include "core/model/glyph.h"
#include "core/strokes/strokes.h"

#include <set>

namespace zigen {

/// The strokes that take part: those drawn straight, and not far wider than the rest. Each is
/// given the points and the levels of its edges' cores, so a flared end is not levelled but carried
/// along.
std::vector<Stroke> regularStrokes(const std::vector<Stroke>& strokes);

/// Averaged by length over `regularStrokes`, and rounded to a unit.
StrokeWidths averageWidths(const std::vector<Stroke>& strokes);

/// The same, but on an axis that has no straight stroke, over the curved ones.
StrokeWidths drawnWidths(const std::vector<Stroke>& strokes);

/// Moves points, and adds or removes none. Only strokes within the first `movableContours` change,
/// and only on an axis that has a width. A stroke that would cause a fault, as
/// levelling_faults.h judges it, changes on one side only or stays as it is.
Outline regularized(const Outline& outline, size_t movableContours, StrokeWidths widths,
                    const Limits& limits);

/// Why a stroke of a regularized outline is off its width.
enum class Unevenness { Radical, Curved, Outlier, Crowded };

std::set<Unevenness> unevennessOf(const Outline& outline, size_t movableContours,
                                  StrokeWidths widths, const Limits& limits);

} // namespace zigen
