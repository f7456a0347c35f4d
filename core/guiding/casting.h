#pragma once
// Chooses which of the designer's strokes stand for each of the guide's. A part that was drawn is
// taken whole. Any other is built from single strokes.

#include "core/guiding/analogy.h"

namespace zigen {

/// One of the designer's strokes, and the guide's that it is to draw.
struct StrokeRole {
    /// Each leads from a track of the lesson's chart to one of the wanted chart.
    std::vector<TrackPair> leads;
    const Lesson* lesson = nullptr;
    size_t stroke = 0;
    /// Whether the hand's pen draws it afresh.
    bool isPenned = false;

    const Lesson::Stroke& drawn() const { return lesson->strokes[stroke]; }
};

/// A part, and the strokes that draw it.
struct Cast {
    /// In the wanted chart.
    const Chart::Part* part = nullptr;
    std::vector<StrokeRole> roles = {};
    /// Null if it is built from single strokes.
    const Guidance::Instance* instance = nullptr;
    /// From 0 for strokes that need no bending. At 1 they are hardly of the right kinds.
    double cost = 0;
};

/// The least that a part costs which is built from single strokes.
inline constexpr double costOfBuiltPart = 0.75;

struct Manner {
    /// So many of the best choices for each part are passed over.
    size_t rank = 0;
    /// Whether to keep close to the guide, and build the parts that are not very like its own.
    bool isLiteral = false;
};

/// The chart with each stroke that is to be built, and that the designer has drawn nothing like, in
/// pieces that they have. Null if there is none.
ChartPtr simplifiedChart(const Hand& hand, const Forecast& forecast,
                         const std::vector<Cast>& casts);

std::vector<Cast> castCharacter(const Hand& hand, const Forecast& forecast,
                                const SketchRequest& request, Manner manner);

} // namespace zigen
