#pragma once

#include "ui/tools/hit_test.h"

namespace zigen::ui {

/// A handle on the selection's frame that rotates it or skews it, about its middle.
struct TurnHandle {
    /// Nothing to rotate, or else the axis along which it slides.
    std::optional<Axis> skews;
    Point at;
    Point pivot;

    /// When it is dragged by `pull`: whole degrees, or multiples of 15.
    double degreesFor(Vector pull, bool inSteps) const;
    Affine mapFor(double degrees) const;
};

/// None unless the selection has grips.
std::vector<TurnHandle> turnHandles(const GlyphEditor& editor, double pixel);
std::optional<TurnHandle> turnHandleAt(const GlyphEditor& editor, const ToolEvent& event);

void paintTurnHandle(const Scene& scene, const TurnHandle& handle);

} // namespace zigen::ui
