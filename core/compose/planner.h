#pragma once
// Which characters to draw next, so that the most of a set can be composed, and composed well.
//
// It goes by the descriptions. Each undrawn character costs more the worse its parts can be had,
// and far more for one that cannot be had at all. The character that lowers the total most is
// taken, again and again. With a guide, those that show the kinds of stroke come first.

#include "core/compose/part_index.h"

namespace zigen {

/// The characters of a set that are drawn or can be composed, and those of them that are drawn or
/// have each part at hand in its own position.
struct Coverage {
    size_t composable = 0;
    size_t inPosition = 0;
};

struct DrawingPlan {
    struct Step {
        char32_t code = 0;
        /// The other characters that it makes composable.
        size_t unlocks = 0;
        Coverage coverage;
    };

    size_t total = 0;
    size_t drawn = 0;
    Coverage start;
    std::vector<Step> steps;
};

/// Up to `count` steps.
DrawingPlan planDrawing(const PartIndex& index, const std::vector<char32_t>& set, size_t count,
                        Progress& progress);

/// In translated sentences: the coverage now, and after so many of the steps.
QString planSummary(const DrawingPlan& plan, size_t steps);

} // namespace zigen
