#pragma once
// Where two strokes meet, the outline has two concave corners, and a straight cut between them
// parts the strokes.

#include "core/geometry/curve_chain.h"

namespace zigen {

/// The start of a curve of a contour.
struct Corner {
    int contour = 0;
    int curve = 0;

    auto operator<=>(const Corner&) const = default;
};

struct Joint {
    Corner from;
    Corner to;
};

/// Cuts that do not cross, the shortest first. `chains` are the contours of `outline`, and a cut
/// stays within the contours that have one number in `shapes`.
std::vector<Joint> findJoints(const Outline& outline, const std::vector<Chain>& chains,
                              const std::vector<int>& shapes, double unitsPerEm);

/// Numbers the connected shapes: a hole gets the number of the smallest contour around it.
std::vector<int> shapeNumbers(const Outline& outline);

/// Reverses the connected shapes whose outer contours run clockwise.
Outline withInkOnLeft(Outline outline);

/// Each outer contour with its holes.
std::vector<Outline> connectedShapes(const Outline& outline);

} // namespace zigen
