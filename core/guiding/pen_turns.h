#pragma once
// Hooks, and the turns that are round. From the legs of a stroke to the path of the pen.

#include "core/guiding/pen_line.h"
#include "core/pen/stroke_pen.h"

namespace zigen {

/// A leg, and its width at each end as a share of the pen's.
struct InkedLeg : PenLeg {
    std::array<double, 2> widths = {1, 1};
    double fullness = 1;
};

/// Whether the brush swings round from one way to the other, as in 儿 and 丁, and does not stop
/// first, as in 长 and 女.
bool isRoundTurn(Vector in, Vector out);

/// The hook that the pen gives a stroke which arrives in some way and has `hook` in the guide.
Vector pennedHook(Vector arrives, Vector hook);

/// `hook` may be zero. It ends with a width of `tip`.
PenPath pathAlong(std::vector<InkedLeg> legs, Vector hook, double tip);

} // namespace zigen
