#pragma once
// Hinting decisions as data, for each axis of a glyph.
//
// A stem is a group of strokes on one level, which are fitted as one. The general rule gives it a
// whole number of pixels and rounds it to the grid about its anchor. An end is a stem without
// width: the tips at which the glyph stops, above or below. A correction moves a stem by a pixel at
// one size, where that rule would crowd it or make a ladder's gaps unequal. A fold lays a serif
// flat on its stem at small sizes. A tie holds points that no stem moves in proportion between two
// that stems do move. A swap gives some stems a pixel less or more at one size. Last, in black and
// white, slimming thins the strokes that no stem holds to the one pixel that the stems have.

#include "core/hinting/hint_subject.h"
#include "core/strokes/strokes.h"

namespace zigen {

inline constexpr int mostCorrectedStems = 32;

/// Above this size outlines are drawn as designed.
inline constexpr int largestHintedPpem = 128;

/// What stays nearest to its place when the width changes.
enum class StemHold { LowEdge, Centre, HighEdge };

/// What is left of a folded serif: too little to set a pixel, and a trace in grey.
inline constexpr Subpixels foldedHeight = 22;

struct Fold {
    int apex = 0;
    /// 1 on the high edge, and -1 on the low.
    int side = 1;
    int belowPpem = 0;

    /// In pixels, on an edge that is at `edge`.
    double foldedLevel(int edge) const { return edge + 1.0 * side * foldedHeight / onePixel; }
};

struct Stem {
    Span body;
    /// The narrowest and the widest of its strokes, as they are drawn.
    Span widths;
    /// Indices into the plan's strokes.
    std::vector<size_t> strokes;
    /// The extents of its strokes, or of an end's tips.
    std::vector<Span> extents;
    /// The first point of each edge is the one that is measured. An end has one edge.
    std::vector<int> lowPoints;
    std::vector<int> highPoints;
    int widthSteps = 0;
    StemHold anchor = StemHold::Centre;
    /// An index into the font's zones: the one that the anchored edge moves with.
    std::optional<int> zone;
    /// An earlier stem that has already placed the anchored edge, which the two share.
    std::optional<int> leader;
    std::vector<Fold> folds;

    bool isEnd() const { return widthSteps == 0; }
    const std::vector<int>& edge(int side) const { return side > 0 ? highPoints : lowPoints; }
    int anchorPoint() const { return edge(anchor == StemHold::HighEdge ? 1 : -1).front(); }
};

/// The white between two stems that face each other with no third stem in the way.
struct Gap {
    int below = 0;
    int above = 0;
    /// The stretches along which they do.
    std::vector<Span> extents;
    /// What is lost when the two share a row. The gap that loses least is the first to go.
    float mergeCost = 0;
    /// With one, two and three rows of white: the greatest share of a stroke beside it that the
    /// dots and sweeps in it would touch.
    std::array<float, 3> touched = {};
};

/// Three stems with two gaps that are designed to be equal.
struct Ladder {
    int below = 0;
    int middle = 0;
    int above = 0;
    bool madeByDesigner = false;
};

struct Correction {
    int ppem = 0;
    int stem = 0;
    int pixels = 0;
};

/// At one size, the stems of one width take the pixels of another.
struct WidthSwap {
    int ppem = 0;
    int steps = 0;
    int instead = 0;
};

/// With one point as both low and high, the points keep their distance from it.
struct Tie {
    int lowPoint = 0;
    int highPoint = 0;
    std::vector<int> points;
};

struct AxisPlan {
    Axis axis = Axis::Y;
    /// In the order in which they are fitted.
    std::vector<Stem> stems;
    std::vector<Gap> gaps;
    std::vector<Ladder> ladders;
    /// By rising size.
    std::vector<Correction> corrections;
    /// The same, and at most one to a size.
    std::vector<WidthSwap> swaps;
    std::vector<Tie> ties;

    /// The width whose pixels a stem of `steps` gets.
    int stepsAt(int steps, int ppem) const;
};

/// A contour to slim, or some in a row whose points are all stems'.
struct SlimmedRun {
    int points = 0;
    bool isSkipped = true;
};

struct HintPlan {
    std::vector<Stroke> strokes;
    /// Y, then x.
    std::array<AxisPlan, 2> axes;
    /// From the first contour to the last that has any point to slim.
    std::vector<SlimmedRun> slimmedContours = {};

    const AxisPlan& on(Axis axis) const { return axes[axis == Axis::Y ? 0 : 1]; }

    /// The stem whose stroke lies at a place.
    std::optional<int> stemAt(Axis axis, Point place, Em em) const;
};

/// Planning takes time with the square of these, and no size that is hinted could show so much.
inline constexpr size_t mostHintedPoints = 3000;
inline constexpr size_t mostHintedStrokes = 150;

/// Runs the stages: strokes, their widths, stems, folds, ends, spacing, corrections and ties.
/// Throws for a glyph that has more.
HintPlan planHints(const HintSubject& subject, const HintStandards& standards);

} // namespace zigen
