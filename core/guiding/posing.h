#pragma once
// Puts a cast's strokes in place. Ends go into the strokes that they meet as the designer's do,
// strokes that the guide keeps apart are kept apart, and pinholes are shut.

#include "core/guiding/casting.h"

namespace zigen {

struct Pose {
    /// For each cast, its strokes in whole font units. They have the points that were drawn.
    std::vector<Outline> parts;
    /// How many pairs of strokes touch that should not, or come too near; how many should touch
    /// and do not; and how many pinholes and crumbs are left.
    double collisions = 0;
    int openJoints = 0;
    int specks = 0;
    /// How many strokes have sides that have passed through each other.
    int twists = 0;
    /// As `Seams::showing`.
    double seams = 0;
};

Pose poseCharacter(const Hand& hand, const Forecast& forecast, const std::vector<Cast>& casts,
                   Em em);

} // namespace zigen
