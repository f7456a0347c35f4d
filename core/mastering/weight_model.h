#pragma once
// How far each edge of a glyph moves from one weight to another. A rule gives the first guess:
// strokes gain by their direction, less where they are crowded, and move towards the white. Trees
// then learn what the designer did otherwise. Lengths are as in edge_survey.h.

#include "core/mastering/boosting.h"
#include "core/mastering/edge_survey.h"
#include "core/model/shape.h"

namespace zigen {

/// One glyph in both weights, with the same points.
struct WeightSample {
    EdgeSurvey from;
    Outline to;
};

/// The thickness of the usual long stroke. Either is absent if there is no such stroke.
StrokeWidths usualThicknesses(std::span<const EdgeSurvey> glyphs);

class WeightModel {
public:
    /// `usual` is of the weight that it starts from. Those of `wanted` that are absent are taken
    /// from the samples, or else stay as they are.
    WeightModel(const StrokeWidths& usual, const StrokeWidths& wanted,
                const std::vector<WeightSample>& samples, Progress& progress);

    /// For each site, along its normal. What was learnt is used only if `isLikeSamples`.
    std::vector<double> movesOf(const EdgeSurvey& glyph, bool isLikeSamples) const;

    /// What the usual stroke gains, by the axis that its thickness is measured on.
    Vector gain() const { return {gain_.x * boost_.x, gain_.y * boost_.y}; }
    Vector usual() const { return usual_; }

private:
    /// Half of what a stroke gains at a site, and how far it moves as a whole.
    struct Change {
        double growth = 0;
        double shift = 0;
    };

    std::vector<Change> byRule(const EdgeSurvey& glyph) const;
    std::vector<float> featuresOf(const EdgeSurvey& glyph, const std::vector<Change>& rule) const;
    void learn(const std::vector<WeightSample>& samples, Progress& progress);

    Vector usual_;
    /// That of the samples, and what multiplies it to give what is wanted.
    Vector gain_;
    Vector boost_{1, 1};
    BoostedTrees growth_;
    BoostedTrees shift_;
};

} // namespace zigen
