#pragma once
// Hinting decisions as data, for one axis of a glyph.
//
// A stem is a group of strokes on one level, which are fitted as one. The general rule gives it a
// whole number of pixels and rounds it to the grid about its anchor. A correction moves it by a
// pixel at one size, where that rule would crowd it or make a ladder's gaps unequal. A tie holds
// points that no stem moves in proportion between two points that stems do move.

#include "core/geometry/ink.h"
#include "core/hinting/hint_subject.h"

namespace zigen {

/// Widths are counted in steps of the em, so that no glyph's hints depend on the other glyphs.
inline constexpr int widthStepsPerEm = 512;
inline constexpr int mostWidthSteps = 128;

/// The sizes that TrueType's delta instructions reach, and the stems that they are kept for.
inline constexpr int smallestCorrectedPpem = 9;
inline constexpr int largestCorrectedPpem = 56;
inline constexpr int mostCorrectedStems = 32;

/// Above this size outlines are drawn as designed.
inline constexpr int largestHintedPpem = 128;

/// What stays nearest to its place when the width changes, in 64ths of the way across the stem.
enum class Anchor { LowEdge = 0, Centre = 32, HighEdge = 64 };

struct Stem {
    Span body;
    /// The extents of its strokes.
    std::vector<Span> extents;
    /// The first point of each edge is the one that is measured.
    std::vector<int> lowPoints;
    std::vector<int> highPoints;
    int widthSteps = 1;
    Anchor anchor = Anchor::Centre;
    /// An earlier stem that has already placed the anchored edge, which the two share.
    std::optional<int> leader;
};

struct Correction {
    int ppem = 0;
    int stem = 0;
    int pixels = 0;
};

struct Tie {
    int lowPoint = 0;
    int highPoint = 0;
    std::vector<int> points;
};

struct AxisPlan {
    Axis axis = Axis::Y;
    /// In the order in which they are fitted.
    std::vector<Stem> stems;
    std::vector<Correction> corrections;
    std::vector<Tie> ties;
};

using HintPlan = std::array<AxisPlan, 2>;

/// Runs the stages: strokes, their widths, stems, corrections and ties.
HintPlan planHints(const HintSubject& subject);

} // namespace zigen
