#pragma once
// A plain end in the middle of a slanting stroke, as on the stem of 亻, would just show beside it.

#include "core/geometry/contour.h"
#include "core/geometry/units.h"

namespace zigen {

/// An end of two arcs.
struct RoundCap {
    /// The node between them.
    int apex = 0;
    Point centre;
    Vector outwards;
    double width = 0;
};

/// One that is no wider than `widest`, and has `point` on or in it.
std::optional<RoundCap> roundCapNear(const Contour& stroke, Point point, double widest);

/// Hides the cut or round end of `stroke` that is at `end`, if that lies in one of `others`.
void hideEnd(Contour& stroke, Point end, const Outline& others, Em em);

} // namespace zigen
