#pragma once
// Keeps two parts from colliding, and parts that belong together from drifting apart.

#include "core/compose/figure.h"

#include "core/han/description.h"

namespace zigen {

/// The length of the edge of `second` that is near `first`, each piece counting more the nearer it
/// is. Two strokes that cross come to about 100.
double contactBetween(const Rim& first, const Rim& second);

struct SpacedPart {
    Rim rim;
    /// The ends of strokes that are to reach the other part.
    std::vector<Point> joints;
};

struct Spacing {
    /// What to do to each part.
    std::array<Affine, 2> maps;
    /// The contact beyond what is allowed, and the gaps at the joints.
    double excess = 0;
    /// How far the sides were moved, all together.
    double moved = 0;
};

/// Moves the sides of the parts that face each other, as little as closes their joints and
/// brings their contact down to `mostContact`.
Spacing spaceParts(const std::array<SpacedPart, 2>& parts, Structure structure, double mostContact);

} // namespace zigen
