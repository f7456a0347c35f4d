#pragma once
// Two drawings may have the same points and the right ink, and still give a wrong shape between
// them, if their strokes are hidden in different places.

#include "core/geometry/ink.h"
#include "core/geometry/units.h"

namespace zigen {

class StrayMeter {
public:
    StrayMeter(const Outline& a, const Outline& b, Em em);

    const Ink& inkOf(size_t side) const { return inks_.at(side); }

    /// Of two compatible contours, one of each drawing: the length of edge that sinks into the ink
    /// on its way to the other, or comes out of it where neither has any.
    double strayingOf(const Contour& a, const Contour& b) const;

private:
    std::array<Ink, 2> inks_;
    Em em_;
};

} // namespace zigen
