#pragma once
// Factoring finds the radicals in flat glyphs. `findRadicals` makes a plan, which the designer may
// look through, and `applyFactoring` carries out what is accepted of it.

#include "core/model/look_guard.h"

namespace zigen {

inline constexpr Ems usualFactoringTolerance{0.015};
inline constexpr Ems largestFactoringTolerance{0.05};

struct FactoringOptions {
    /// How far an edge may move. At zero nothing is split into strokes, bent or scaled.
    Ems tolerance = usualFactoringTolerance;
    /// Whether characters that have references already are taken apart afresh, or left alone.
    bool anew = false;
};

struct Factoring {
    /// One of the references that a character gets.
    struct Use {
        GlyphId character{};
        size_t reference = 0;
        GlyphId radical{};
        /// From 0 for a part that is surely what it is taken for, to 1.
        double doubt = 0;
        /// The strokes that it stands for.
        Outline drawn;
    };

    FactoringOptions options;
    /// With every use accepted.
    Font font;
    /// Those of one character are together, in its order.
    std::vector<Use> uses = {};
    /// Glyphs that were asked for, but have references or are radicals.
    size_t passedOver = 0;
};

Factoring findRadicals(const Font& font, const std::vector<GlyphId>& glyphs,
                       const FactoringOptions& options, Progress& progress);

/// The uses in `rejected` keep their own contours. `font` is the one that the plan was made for.
/// Returns the characters that are left as they were, to keep their look.
GlyphRemarks applyFactoring(Font& font, const Factoring& plan, const std::set<size_t>& rejected,
                            Progress& progress);

/// The strokes of each character as its description, and the same parts in the font's other
/// characters, suggest them. They have nearly its ink. One of which nothing is known is left out.
std::map<GlyphId, Outline> likelyStrokes(const Font& font, const std::vector<GlyphId>& glyphs,
                                         Progress& progress);

} // namespace zigen
