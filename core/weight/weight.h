#pragma once
// Scaling that keeps the weight of strokes.
//
// The outline is scaled plainly, and each point is then given the move that best meets these
// wishes, strongest first: a detected stroke has its width and stays straight; white stays open;
// any other ink is as thick as it was, measured across it; the whole fills the scaled box; and
// neighbouring points move alike. So it is the white that stretches and shrinks.
//
// THIS FOLDER IS FROZEN. A project stores only that a reference keeps its weight, so this code is a
// part of the project format: any change to what it gives would reshape glyphs that designers have
// approved. FrozenWeightTest holds it to a project that a release saved. A better method must be a
// new kind of reference, whose results are stored.

#include "core/geometry/contour.h"

#include <compare>

namespace zigen {

struct Weighting {
    /// Above zero.
    double scaleX = 1;
    double scaleY = 1;
    /// The mean widths that the strokes are to have. Zero keeps each as it is drawn.
    double horizontalWidth = 0;
    double verticalWidth = 0;

    std::partial_ordering operator<=>(const Weighting&) const = default;
};

/// `outline`, scaled about the origin. It has the same points unless a contour would have crossed
/// itself. If the strokes cannot fit into the scaled box, they outgrow it.
Outline scaledWithWeight(const Outline& outline, const Weighting& weighting, Em em);

/// The mean width of the straight strokes that are measured on each axis, or zero if there are
/// none.
Vector meanStrokeWidths(const Outline& outline, Em em);

} // namespace zigen
