#pragma once
// The guide has a part both in a character that the designer drew and in one that is wanted. As
// the first is to the second, so the designer's part is to the draft's: an analogy, as Hertzmann,
// Jacobs, Oliver, Curless and Salesin made them of pictures.

#include "core/guiding/guidance.h"

namespace zigen {

class Patterns;

struct Analogy {
    const Guidance::Instance* instance = nullptr;
    /// From the instance's tracks to those of the wanted part, each counted within its part.
    std::vector<TrackPair> pairs;
    /// Each pair's `strokeDifference`.
    std::vector<double> differences = {};
    /// How far apart the sides of the two boxes are.
    double distance = 0;
};

/// `wanted` are warped. Absent unless the two have the same strokes.
std::optional<Analogy> analogyBetween(const Guidance::Instance& instance,
                                      const std::vector<Track>& wanted);

/// The designer's word that a part is to come from a certain glyph.
struct SourcePin {
    QString part;
    /// Absent for any.
    std::optional<Position> position;
    GlyphId source{};
};

struct SketchRequest {
    char32_t code = 0;
    /// A character is never made from itself.
    std::optional<GlyphId> own = {};
    std::vector<SourcePin> pins = {};
    /// Those of the characters that are composed with it. May be null.
    const Patterns* patterns = nullptr;
    /// Radicals that were built only for drafts which are being replaced. May be null.
    const std::set<GlyphId>* outdated = nullptr;
};

/// Whether the designer has drawn one of a chart's parts with the same strokes.
bool hasAnalogy(const Guidance& guidance, const Chart& chart, const Chart::Part& part,
                const SketchRequest& request);

/// Where the designer would put each stroke of a character.
struct Forecast {
    Forecast(const Guidance& guidance, ChartPtr wanted, const SketchRequest& request);

    ChartPtr chart;
    /// The chart's tracks: in the designer's face, then each as the designer draws its like, and
    /// then as they draw its part.
    std::vector<Track> warped;
    std::vector<Track> styled;
    std::vector<Track> tracks;
    /// For each track.
    std::vector<std::vector<Hand::Match>> matches;
    /// For each part.
    std::vector<std::vector<Analogy>> analogies;
};

} // namespace zigen
