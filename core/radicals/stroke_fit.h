#pragma once
// Bends a radical's drawing onto the same part in some character, stroke by stroke. The result has
// the drawing's points, so that it can be stored as offsets, and blended.
//
// Each stroke is drawn to the edge that it should have by iterating
// closest points, after Chen and Medioni, with a stiffness that is relaxed step by step, after
// Amberg, Romdhani and Vetter. Short edges are stiff and long ones stretch, so serifs keep their
// shape.

#include "core/geometry/units.h"
#include "core/radicals/contour_fit.h"

namespace zigen {

struct StrokeFit {
    Outline outline;
    /// In font units: the farthest that a visible edge is from where it should be.
    double error = 0;
};

class StrokeFitter {
public:
    /// `wanted` are some of the strokes of `character`. The others hide stretches of them.
    StrokeFitter(const Outline& wanted, const Outline& character, Em em);
    ~StrokeFitter();

    // These give nothing if the error would be over `mostError`, or a stroke would be twisted.

    /// Pairs the strokes by where they lie, and so finds them however far they have moved.
    std::optional<StrokeFit> fitByStrokes(const Outline& drawing, double mostError) const;
    /// Goes by the visible edge alone, and so does not mind how that was split into strokes.
    /// `start` is the drawing as it was bent for a part much like this one.
    std::optional<StrokeFit> fitByInk(const Outline& drawing, const Outline& start,
                                      double mostError) const;

    struct Stroke;

private:
    /// Adds what the rest of a stroke's edge is to be drawn to. `first` is that edge at the start,
    /// and `ink` is that of all the strokes now.
    void complete(ContourEdge& partner, const ContourEdge& own, const ContourEdge& first,
                  const Ink& ink) const;
    std::optional<StrokeFit> finish(const Outline& drawn, const std::vector<ContourFitter>& fitters,
                                    double mostError) const;

    Affine scaling_;
    Ink character_;
    std::vector<Stroke> wanted_;
    Box box_;
    ContourEdge visible_;
};

} // namespace zigen
