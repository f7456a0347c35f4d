#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// The white between two stems that face each other with no third stem in the way.
struct Gap {
    int below = 0;
    int above = 0;
    /// The stretches along which they do.
    std::vector<Span> extents;
};

/// Three stems with two gaps that are designed to be equal.
struct Ladder {
    int below = 0;
    int middle = 0;
    int above = 0;
};

std::vector<Gap> findGaps(const std::vector<Stem>& stems, double unitsPerEm);
std::vector<Ladder> findLadders(const std::vector<Stem>& stems, const std::vector<Gap>& gaps,
                                double unitsPerEm);

} // namespace zigen
