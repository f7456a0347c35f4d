#pragma once
// Two strokes that end at one corner, as at the top left of 口, should look like one that turns.

#include "core/spines/spine.h"

namespace zigen {

/// An end of a stroke that has no hook there.
struct StrokeTip {
    Point at;
    /// Of length 1.
    Vector outwards;
    double width = 0;
};

std::optional<StrokeTip> tipOf(const Spine& spine, size_t end);

/// Where the middles of two strokes meet, if each ends about there and has no foot beyond.
std::optional<Point> cornerOf(const StrokeTip& a, const StrokeTip& b);

/// Slides both ends along their strokes until no notch or spur is left. Cut ends get a mitre,
/// round ones one arc, and a stem's head stands clear of its bar. Others stay as they are.
void closeCorner(Contour& first, const StrokeTip& a, Contour& second, const StrokeTip& b);

} // namespace zigen
