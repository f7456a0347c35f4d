#pragma once

#include "core/analysis/canonical_outline.h"

namespace zigen {

struct ReducedContour {
    /// Empty for a speck. They count their curves in `curves`, and are not yet linked up.
    std::vector<Link> links;
    std::vector<Curve> curves;
};

/// Finds the canonical points of one closed chain.
ReducedContour reduceContour(const Chain& chain, const Limits& limits);

} // namespace zigen
