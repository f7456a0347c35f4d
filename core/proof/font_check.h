#pragma once

#include "core/base/progress.h"
#include "core/geometry/span.h"
#include "core/model/glyph_results.h"
#include "core/proof/flaws.h"

namespace zigen {

/// What the font's ideographs usually are, which the others are held against.
struct CheckStandards {
    explicit CheckStandards(const Font& font);

    /// The median width of long straight strokes, by the axis that it is measured on, or zero.
    std::array<double, 2> widths{};

    /// A draft that waits with less confidence than this is reported.
    double leastConfidence = 0;

    /// What such a stroke may be, if the font has any.
    std::optional<Span> rangeOn(Axis axis) const;
};

std::vector<Flaw> checkGlyph(const Font& font, GlyphId id, const CheckStandards& standards,
                             GlyphResults* cache = nullptr);

/// Of `glyphs` and the radicals under them, in glyph order.
std::vector<Flaw> checkFont(const Font& font, const std::vector<GlyphId>& glyphs,
                            Progress& progress, GlyphResults* cache = nullptr);

/// Mends those that are fixable. The font may have changed since they were found. Returns how many
/// glyphs changed.
size_t fixFlaws(Font& font, const std::vector<Flaw>& flaws, Progress& progress);

} // namespace zigen
