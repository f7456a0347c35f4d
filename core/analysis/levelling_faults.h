#pragma once

#include "core/analysis/thresholds.h"
#include "core/geometry/ink_guard.h"
#include "core/strokes/strokes.h"

namespace zigen {

/// Finds what has gone wrong in an outline whose points were moved to level its strokes.
class LevellingJudge {
public:
    LevellingJudge(const Outline& drawn, const Limits& limits);

    /// Where a gap has become a slit, contours have come to cross, or the ink is harmed.
    std::optional<Point> faultIn(const Outline& result) const;

private:
    /// The white between two parallel strokes, with a point of the edge on each side.
    struct Gap {
        Axis axis;
        int below;
        int above;
        /// How near those two may come.
        double leastDistance;
        Point middle;
    };

    std::optional<Point> slitIn(const Outline& result) const;
    std::optional<Point> newCrossingIn(const Outline& result) const;

    const Limits& limits_;
    std::vector<Gap> gaps_;
    std::vector<Point> crossings_;
    InkGuard guard_;
};

} // namespace zigen
