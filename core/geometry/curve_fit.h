#pragma once

#include "core/geometry/curve_chain.h"

namespace zigen {

struct CurveFit {
    Curve curve;
    /// The furthest that a sample of the chain is from the curve.
    double error = 0;
};

/// The cubic nearest to a chain that keeps its ends and the directions there, by Schneider's least
/// squares (Graphics Gems, 1990). The chain must not be empty.
CurveFit fitCubic(const Chain& chain);

/// The quadratic curves that stay within `tolerance` of a cubic.
Chain quadraticChain(const Curve& cubic, double tolerance);

} // namespace zigen
