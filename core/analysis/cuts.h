#pragma once
// Steps 1 to 3 of Park and Maeng's global decomposition (section 3.2.1). A cut point is a concave
// corner. A cut runs from one to another, and carries on the edge that arrives at the first.

#include "core/analysis/near_points.h"

namespace zigen {

/// Where several strokes meet, as in 木, an edge that goes dead straight on may be this many times
/// longer in hiding than the threshold allows.
inline constexpr double longCutFactor = 2;

struct GlobalCuts {
    /// For each link, the run of serif segments that it is in, or -1.
    std::vector<int> serifOfLink;
    std::vector<int> cutPoints;
    /// For each point, where the cut that starts there ends, or -1. No two end at one point.
    std::vector<int> cutFrom;
};

GlobalCuts findGlobalCuts(const CanonicalOutline& outline, const NearPoints& near,
                          const Limits& limits);

} // namespace zigen
