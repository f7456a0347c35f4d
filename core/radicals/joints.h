#pragma once
// Where two strokes meet, the outline has two concave corners, and a straight cut between them
// parts the strokes.

#include "core/geometry/curve_chain.h"

namespace zigen {

/// How closely curves are followed wherever parts are cut and compared.
inline constexpr Ems partFlattening{0.001};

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
/// stays within the contours that have one number in `islands`.
std::vector<Joint> findJoints(const Outline& outline, const std::vector<Chain>& chains,
                              const std::vector<int>& islands, Em em);

/// Numbers the islands: a hole gets the number of the smallest contour around it.
std::vector<int> islandNumbers(const Outline& outline);

/// Reverses the islands whose outer contours run clockwise.
Outline withInkOnLeft(Outline outline);

/// Each outer contour with its holes.
std::vector<Outline> islandsOf(const Outline& outline);

} // namespace zigen
