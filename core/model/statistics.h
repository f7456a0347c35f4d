#pragma once

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// Storage is counted as in Tung's appendix A: a unit for a point and three for a reference.
struct FontStatistics {
    size_t glyphs = 0;
    size_t characters = 0;
    size_t radicals = 0;
    size_t references = 0;
    size_t storageUnits = 0;
    /// The points left if every reference were decomposed and the unencoded radicals deleted.
    size_t flatUnits = 0;
};

/// Counts `glyphs` and the radicals under them.
FontStatistics measureFont(const Font& font, const std::vector<GlyphId>& glyphs,
                           Progress& progress);

} // namespace zigen
