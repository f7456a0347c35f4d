#pragma once

#include "core/base/progress.h"
#include "core/hinting/hint_standards.h"
#include "core/model/font.h"
#include "core/proof/bitmap_faults.h"

namespace zigen {

/// In pixels per em, both ends included.
struct SizeRange {
    int smallest = 11;
    int largest = 48;

    int count() const { return largest - smallest + 1; }
};

/// How a font's hints come out, bitmap by bitmap and as a line of text.
struct HintReport {
    struct Entry {
        GlyphId id{};
        /// For each size, rising.
        std::vector<FaultCounts> faults;
    };
    struct Sample {
        GlyphId id{};
        int ppem = 0;
        FaultCounts faults;
    };

    SizeRange sizes;
    std::vector<Entry> glyphs;
    /// The shares of strokes whose pixel width, and of top and bottom bars whose row, is not the
    /// one that most others of their design get.
    double patchy = 0;
    double ragged = 0;
    /// The same for the first and last inked rows of whole bitmaps.
    double wavy = 0;
    /// Means, in pixels: how far points move, and how far bars' edges are from the grid in grey.
    double shift = 0;
    double blur = 0;

    /// The share of the bitmaps that have a fault, or that have none.
    double shareWith(std::optional<BitmapFault> fault) const;

    std::optional<int> smallestCleanSize(const Entry& glyph) const;

    /// Each faulty glyph's worst bitmap, worst first. A fault counts for more at a larger size,
    /// where it was less needed.
    std::vector<Sample> worstBitmaps() const;
};

/// Hints glyphs as export does, or not at all without standards, and judges them at each size.
HintReport reportHints(const Font& font, const std::vector<GlyphId>& glyphs,
                       const std::optional<HintStandards>& standards, SizeRange sizes,
                       Progress& progress);

} // namespace zigen
