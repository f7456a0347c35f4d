#pragma once
// The strokes whose width Keep Weight holds. They are found by Tung's method, as in core/strokes,
// but by code of their own: that recogniser may be improved, and this one is frozen (see weight.h).

#include "core/geometry/ink.h"

namespace zigen {

/// How closely curves are followed.
inline constexpr Ems heldFlattening{0.0008};
inline constexpr Ems widestHeldStroke{0.17};

/// A horizontal or vertical stroke with an edge that is drawn straight.
struct HeldStroke {
    /// Y for a horizontal stroke.
    Axis axis = Axis::Y;
    /// The mean levels of its two edges.
    Span body;
    /// Along which both edges are visible.
    double length = 0;
    /// The points of its low edge and of its high one, numbered through the whole outline.
    std::array<std::vector<int>, 2> edges = {};
};

/// The horizontal ones, then the vertical ones, each by rising level.
std::vector<HeldStroke> findHeldStrokes(const Outline& outline, const Ink& ink, Em em);

} // namespace zigen
