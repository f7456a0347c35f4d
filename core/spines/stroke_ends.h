#pragma once
// The end of a stroke, with its serif, hook or tip, as a thing that can be compared with other ends
// and put in their place.

#include "core/geometry/curve_chain.h"
#include "core/spines/spine.h"

namespace zigen {

/// A stroke that is cut across near one end. It is turned so that it heads out along x, with the
/// end's node at the origin.
struct CutStroke {
    /// From the right side of the cut round the end to the left, and on round the rest.
    Chain end;
    Chain rest;
    /// Back to where the stroke is.
    Affine placing;
};

/// Nothing if there is no plain body at `depth` behind the node.
std::optional<CutStroke> cutAcross(const Spine& spine, size_t end, double depth);

/// How far the end stands out beyond the sides of the body, and at least a share of its width.
double reliefOf(const Spine& spine, size_t end);

/// `end` scaled by `scale`, but between the sides of the body, where it is made to meet `into`.
Chain fittedEnd(const Chain& end, double scale, const CutStroke& into);

/// The farthest that either is from the other.
double distanceBetweenEnds(const Chain& a, const Chain& b);

/// The stroke with another end, which has been fitted.
Contour withEnd(const CutStroke& stroke, const Chain& end);

} // namespace zigen
