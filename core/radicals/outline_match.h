#pragma once
// Whether one outline, moved and scaled a little, can stand in for another.

#include "core/radicals/boundary.h"

namespace zigen {

/// How far a reference may be scaled on either axis before its strokes look wrong (Tung 2.3).
inline constexpr double mostScaling = 0.15;

/// The nearest scale within those bounds that reads well.
double tidyScale(double scale);

class OutlineMatcher {
public:
    /// `tolerance` is in font units, and above zero.
    OutlineMatcher(const Outline& wanted, double tolerance, Em em);

    /// A quick test that anything `fit` would accept passes.
    bool mayFit(const Boundary& other) const;

    /// The best placing of `other`, if it `accepts` that. It is found by iterating closest points,
    /// after Chen and Medioni.
    std::optional<Affine> fit(const Boundary& other) const;

private:
    /// Whether each edge is within the tolerance of the other all along. The two must have much the
    /// same amount of ink, too.
    bool accepts(const Boundary& placed) const;
    bool staysNear(const Boundary& one, const BoundaryMap& other) const;

    Boundary wanted_;
    double tolerance_;
    Em em_;
    BoundaryMap map_;
};

} // namespace zigen
