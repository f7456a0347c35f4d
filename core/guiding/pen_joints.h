#pragma once
// What each end of a guide's stroke does at another stroke. The pen finishes it accordingly.

#include "core/guiding/chart.h"

namespace zigen {

struct PenJoint {
    enum class Kind {
        Free,
        /// It stands out beyond its host, as the feet of 口 do.
        Through,
        /// It stops in the side of its host.
        Buried,
        /// Its host ends there too.
        Corner,
        /// One of the two falls, and the other sets out from its tip at a sharp angle, as in 厶.
        Elbow,
        /// It grows out of its host at a narrow angle, as the right sweep of 人 does.
        Fork,
    };

    Kind kind = Kind::Free;
    /// Its host is one of the chart's tracks.
    Meeting meeting = {};
    /// The way that the host runs there.
    Vector hostWay = {};
    /// The share of a fork's track that was traced on up its host, and is not to be drawn.
    double shared = 0;

    bool isHidden() const { return kind != Kind::Free && kind != Kind::Through; }
};

/// The head of a Song stem stands above its corner, and is no foot for that.
PenJoint jointIn(const Chart& chart, size_t track, size_t end, bool isSong);

} // namespace zigen
