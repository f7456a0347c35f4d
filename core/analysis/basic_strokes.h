#pragma once
// Basic strokes, each about one movement of a brush, and their kinds (Park and Maeng 3.2, 3.3).

#include "core/analysis/cuts.h"

namespace zigen {

/// A semi-vertical stroke is not upright itself, but branches from or crosses a horizontal one.
enum class StrokeKind { Horizontal, Vertical, SemiHorizontal, SemiVertical, Other };

struct BasicStroke {
    /// One contour, and then any counters that no cut reached.
    Outline outline;
    StrokeKind kind = StrokeKind::Other;
    /// Of a horizontal or vertical one.
    double width = 0;
    /// Across the stroke: the levels of those edges, or for a semi-horizontal or semi-vertical one,
    /// of its two sides where it meets the other.
    Span body = {};
    /// The strokes that it has a cut point in common with.
    std::vector<size_t> neighbours = {};
};

struct Decomposition {
    GlobalCuts global;
    /// Global and local, each once, as canonical points.
    std::vector<std::pair<int, int>> cuts;
    std::vector<BasicStroke> strokes;
};

enum class StrokeEnds {
    /// Where they were cut, so that strokes only overlap where they cross.
    AtCuts,
    /// Carried on into the strokes that they meet, so that no crack opens when each is fitted by
    /// itself.
    Overlapping,
};

/// The strokes' union is the ink, either way.
Decomposition decompose(const CanonicalOutline& outline, const NearPoints& near,
                        const Limits& limits, StrokeEnds ends);

} // namespace zigen
