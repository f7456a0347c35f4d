#pragma once
// From a guide's character to sketches of it in the designer's hand, each one checked.

#include "core/guiding/posing.h"

namespace zigen {

struct Sketch {
    ChartPtr chart;
    std::vector<Cast> casts;
    Pose pose;
    /// How much farther its ink is from the guide's, at the worst place, than the designer's is.
    double miss = 0;
    /// Whether its strokes, their kinds or their crossings are not the guide's.
    bool differs = false;
    /// All that speaks against it.
    double cost = 0;
    /// Whose chart it is, and whose forecast was blended in. The second may be null.
    const Guidance* guidance = nullptr;
    const Guidance* adviser = nullptr;
};

/// Up to `count`, the best first. None if the guide lacks the character, or nothing is drawn.
/// `second` may be null. For a common character it has a say in where strokes go, and is followed
/// itself if the first guide gives a poor sketch.
std::vector<Sketch> sketchCharacter(const Guidance& guidance, const Guidance* second,
                                    const SketchRequest& request, Em em, size_t count);

} // namespace zigen
