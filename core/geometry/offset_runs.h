#pragma once
// An offset for each point of a contour, written briefly. A stroke's end moves as one, and so takes
// one run. A point between two runs is given an offset between theirs, by its number alone, so that
// offsets do not depend on where the points are. This rule is a part of the project format.

#include "core/geometry/contour.h"

#include <span>

namespace zigen {

struct OffsetRun {
    int first = 0;
    /// It may go on past the last point to the first.
    int count = 1;
    Vector by = {};

    bool operator==(const OffsetRun&) const = default;
};

/// Adds `factor` times each point's offset to `offsets`. Runs that the points do not have add
/// nothing.
void addRuns(std::span<const OffsetRun> runs, double factor, std::span<Vector> offsets);

/// Few runs that give the points of `contour` these offsets. With a tolerance, in font units, they
/// are whole numbers as far as may be; level and upright edges are just where they should be, and
/// curves get no kink.
std::vector<OffsetRun> runsFor(const Contour& contour, std::vector<Vector> offsets,
                               double tolerance);

} // namespace zigen
