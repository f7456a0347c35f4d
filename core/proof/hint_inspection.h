#pragma once

#include "core/hinting/hint_plan.h"
#include "core/raster/bitmap.h"

namespace zigen {

/// What the hinter made of one glyph, for the designer to correct.
struct HintInspection {
    struct StrokeFit {
        /// An index into the stems of the stroke's axis. Absent if other strokes hold its points.
        std::optional<int> stem;
        /// The width that it is drawn as, in font units, and the pixels that this gives.
        double widthClass = 0;
        int pixels = 0;
        /// Whether the gaps on both sides of it are kept equal.
        bool inLadder = false;
    };

    GlyphId glyph{};
    int ppem = 0;
    Em em = FontInfo().unitsPerEm;
    Box emSquare;
    Outline outline;
    Bitmap bitmap;
    HintPlan plan;
    /// One for each of the plan's strokes.
    std::vector<StrokeFit> fits;
    /// The glyph's own, each with whether its stroke is still there.
    std::vector<HintOverride> overrides;
    std::vector<bool> applying;

    /// Whether two strokes face each other, and so could come to share a row.
    bool areNeighbours(size_t a, size_t b) const;
    /// Whether a stroke has a neighbour on each side.
    bool isBetweenStrokes(size_t stroke) const;
};

HintInspection inspectHints(const Font& font, GlyphId id, const HintStandards& standards, int ppem);

/// The correction that fits what lies in a box as a stroke. Throws if it holds no two edges.
HintOverride strokeAddedIn(const Font& font, GlyphId id, const Box& box);

} // namespace zigen
