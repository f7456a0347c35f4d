#pragma once
// What histograms over a whole font say about its design (Herz and Hersch, section 6).

#include "core/analysis/thresholds.h"
#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// Weights by whole value.
struct Histogram {
    std::map<int, double> bins;

    void add(double value, double weight) { bins[static_cast<int>(std::lround(value))] += weight; }

    /// The medians of the heaviest clusters, heaviest first. A cluster takes in the values within
    /// `spread` of its peak, and counts if it has `leastShare` of all the weight.
    std::vector<double> peaks(double spread, double leastShare) const;
};

struct GlyphWidths {
    GlyphId id{};
    StrokeWidths widths;
};

struct FontProfile {
    /// Of the black stems, weighted by their length.
    Histogram horizontalWidths;
    Histogram verticalWidths;
    /// The most usual first.
    std::vector<double> horizontalReferences;
    std::vector<double> verticalReferences;
    /// The heights at which many glyphs have a bar's edge, or end. Rising.
    std::vector<double> referenceLines;
    /// In degrees, leaning to the right.
    double slantAngle = 0;
    /// The average widths of each glyph that has straight strokes.
    std::vector<GlyphWidths> glyphs;

    StrokeWidths referenceWidths() const;
};

FontProfile profileFont(const Font& font, const std::vector<GlyphId>& glyphs, const Limits& limits,
                        Progress& progress);

/// A few hundred characters spread through the font: its ideographs, if it has any.
std::vector<GlyphId> sampleOfFont(const Font& font);

} // namespace zigen
