#pragma once

#include "core/hinting/hint_subject.h"

namespace zigen {

/// Where a contour stops rising on an axis and starts to fall, or the other way round.
struct Turn {
    /// Neighbours on one level, in drawing order.
    std::vector<int> points;
    double level = 0;
    /// Where they lie on the other axis.
    Span extent;
    /// 1 at a highest place, and -1 at a lowest.
    int side = 1;

    int point() const { return points.front(); }
};

std::vector<Turn> findTurns(const HintSubject& subject, Axis axis);

} // namespace zigen
