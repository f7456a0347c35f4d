#pragma once
// Much of where a guide puts a stroke is its own maker's whim. The whims of two makers partly
// cancel, so a place between two forecasts is nearer to the designer's than either.

#include "core/guiding/track.h"

namespace zigen {

/// `own` moved by `share` of the way to the same strokes among `others`. A stroke that those lack
/// moves with its neighbours.
std::vector<Track> blended(std::vector<Track> own, const std::vector<Track>& others, double share);

/// A smooth map of the plane that takes some tracks roughly to as many others.
class TrackFlow {
public:
    /// At the distance `reach`, a track counts an eighth as much as beside it.
    TrackFlow(const std::vector<Track>& from, const std::vector<Track>& to, double reach);

    Point operator()(Point at) const;

private:
    std::vector<std::pair<Point, Vector>> moves_;
    double reach_;
};

} // namespace zigen
