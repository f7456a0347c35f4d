#pragma once
// How badly a glyph is deformed on one axis when its points drift from their places. Scan lines
// along the axis cut the outline into runs. A black run should keep its length, so that diagonals
// keep their weight; a white one should stay open; and neighbouring points should drift alike, or
// the outline kinks. The control polygon stands in for the curves.

#include "core/hinting/hint_subject.h"

#include <span>

namespace zigen {

/// Stems move most, for the size of what stands between them, where pixels are fewest.
inline constexpr std::array trialSizes{11, 12, 13, 14, 16, 18, 20, 24};

/// How far a point moves at each of those, in pixels.
using Drift = std::array<float, trialSizes.size()>;

inline Drift mixed(const Drift& a, const Drift& b, float shareOfB)
{
    Drift drift{};
    for (size_t i = 0; i < drift.size(); ++i)
        drift[i] = a[i] + (b[i] - a[i]) * shareOfB;
    return drift;
}

class Strain {
public:
    /// The `pliant` points may change their shape freely, as a serif's do when it folds.
    Strain(const HintSubject& subject, Axis axis, const std::vector<bool>& pliant);

    /// Chooses some points that follow each other round a contour.
    void watch(std::span<const int> points);

    /// The part that depends on them, in square pixels.
    float ofWatched(const std::vector<Drift>& drifts) const;

private:
    /// A place on the side of the polygon that starts at a point.
    struct Place {
        int from;
        int to;
        float share;
    };

    struct Gauge {
        Place low;
        Place high;
        /// The change of length is free between these, at each size.
        Drift least;
        Drift most;
        float weight;
        /// The last call of `watch` that took it.
        int countedIn = 0;
    };

    /// The one that starts at a point.
    struct Side {
        int previous = 0;
        int next = 0;
        /// Of a kink in it.
        float weight = 0;
    };

    struct Crossing {
        int line;
        double level;
        int direction;
        /// How squarely the scan line meets the side.
        float squareness;
        Place place;
    };

    std::vector<Crossing> crossings(const HintSubject& subject, Axis axis) const;
    void addRun(const Crossing& low, const Crossing& high, bool black, Em em);
    void add(const Gauge& gauge);

    std::vector<Side> sides_;
    std::vector<Gauge> gauges_;
    /// The gauges that each point has a part in, as a chain from its last link back to -1.
    struct Link {
        int gauge;
        int earlier;
    };
    std::vector<Link> links_;
    std::vector<int> lastLinks_;
    int calls_ = 0;
    std::vector<int> watched_;
    std::vector<const Gauge*> watchedGauges_;
};

} // namespace zigen
