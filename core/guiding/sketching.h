#pragma once
// From a guide's character to sketches of it in the designer's hand, each one checked.

#include "core/guiding/posing.h"

namespace zigen {

struct Sketch {
    ChartPtr chart;
    std::vector<Cast> casts;
    Pose pose;
    /// Whether its strokes, their kinds or their crossings are not the guide's.
    bool differs = false;
    /// All that speaks against it.
    double cost = 0;
};

/// Up to `count`, the best first. None if the guide lacks the character, or nothing is drawn.
std::vector<Sketch> sketchCharacter(const Guidance& guidance, const SketchRequest& request, Em em,
                                    size_t count);

} // namespace zigen
