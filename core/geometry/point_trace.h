#pragma once
// Where an edit took the points of an outline, so that whatever is kept for each point can follow:
// a selection, offsets, or the same outline in another master. Points are numbered through the
// whole outline.

#include "core/geometry/contour.h"

#include <functional>
#include <span>

namespace zigen {

struct PointTrace {
    struct Share {
        int point = 0;
        double weight = 0;
    };

    /// For each point after the edit, the points before it that it is a blend of. A point that was
    /// kept has one. A point on an old curve has that curve's, by de Casteljau's construction. One
    /// that was drawn afresh goes with its neighbours, and has none in a new contour.
    std::vector<std::vector<Share>> sources;

    /// For each point after the edit, the old point that it is, or -1.
    std::vector<int> kept;

    /// What a point has become. Nothing if it is gone.
    std::optional<int> whereWent(int point) const;

    /// From an offset for each point before the edit, one for each point after it.
    std::vector<Vector> carried(std::span<const Vector> offsets) const;
};

/// Runs any edit of `contours`. Points that it moves, reorders or copies are followed exactly.
/// Those that it makes anew are found on the old curves, if they are within `reach` of them.
PointTrace traceEdit(Outline& contours, double reach, const std::function<void()>& edit);

/// The same for an edit of which only the result is known. A contour is followed if it is as it was
/// but for its direction and its first point, or else if it has the same kinds of points as one
/// that has gone. The points of any other go with the nearest old curve.
PointTrace traceBetween(const Outline& before, const Outline& after);
/// Whether each point is the one of the same number before, by those rules. It is quick.
bool keepsNumbers(const Outline& before, const Outline& after);

/// For two outlines with the same points.
std::vector<Vector> offsetsBetween(const Outline& from, const Outline& to);
Outline withOffsets(Outline outline, std::span<const Vector> offsets, double factor = 1);

} // namespace zigen
