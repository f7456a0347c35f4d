#pragma once
// Whether one outline, moved and scaled a little, can stand in for another.

#include "core/radicals/boundary.h"
#include "core/radicals/dissection.h"

namespace zigen {

/// How far a reference may be scaled on either axis before its strokes look wrong (Tung 2.3).
inline constexpr double mostScaling = 0.15;

struct OutlineFit {
    Affine transform;
    /// The mean distance between the two edges, in font units.
    double error = 0;
};

class OutlineMatcher {
public:
    /// `tolerance` is in font units, and above zero.
    OutlineMatcher(const LiftedPart& wanted, double tolerance, Em em);

    const Boundary& wanted() const { return wanted_; }

    /// A quick test that anything `fit` would accept passes.
    bool mayFit(const Boundary& other) const;

    /// The best placing of `other`, if it `accepts` that. It is found by iterating closest points,
    /// after Chen and Medioni.
    std::optional<OutlineFit> fit(const Boundary& other) const;

    /// Whether each edge is within the tolerance of the other all along, and within half of it at
    /// the cuts, where a gap would show. The two must have much the same amount of ink, too.
    bool accepts(const Boundary& placed) const;

private:
    bool staysNear(const Boundary& one, const BoundaryMap& other) const;

    Boundary wanted_;
    std::vector<Point> cuts_;
    double tolerance_;
    Em em_;
    BoundaryMap map_;
};

} // namespace zigen
