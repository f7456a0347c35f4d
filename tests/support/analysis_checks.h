#pragma once
// Checks on the analysis that work from pixels, and share none of its code.

#include "core/analysis/analysis_choices.h"

namespace zigen::test {

/// A count of cases and of those that went well.
struct Tally {
    int cases = 0;
    int good = 0;

    void add(bool wentWell)
    {
        ++cases;
        good += wentWell ? 1 : 0;
    }
    double percent() const { return 100.0 * good / cases; }
};

struct AnalysisScores {
    /// Glyphs whose basic strokes unite to their ink, within 0.5% of its area.
    Tally unions;
    /// The same after the split command.
    Tally splits;
    /// Straight strokes that a scan-line search finds, and those also recognised.
    Tally strokes;
    /// Horizontal ones whose right end is free, and those with a Song bar end there.
    Tally serifs;
};

struct RegularizeScores {
    /// Strokes that end level and within a unit of the target.
    Tally strokes;
    /// Glyphs with no new crossing, and those that a second run leaves as they are.
    Tally uncrossed;
    Tally settled;
};

/// Every `step`th.
std::vector<GlyphId> ideographsOf(const Font& font, size_t step = 1);

AnalysisScores scoreAnalysis(const Font& font, const std::vector<GlyphId>& glyphs);

/// Makes each glyph clean, moves each point of each stroke edge by up to 0.4% of the em, then
/// regularizes to the average.
RegularizeScores scoreRegularization(const Font& font, const std::vector<GlyphId>& glyphs);

} // namespace zigen::test
