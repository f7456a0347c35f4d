#pragma once

#include "core/base/progress.h"
#include "core/family/family.h"
#include "core/formats/layout/font_layout.h"

namespace zigen {

/// `glyphs` and .notdef. Their substitutes and radicals come too, and no longer stand for
/// characters.
Font subsetOf(const Font& font, const std::vector<GlyphId>& glyphs, Features features,
              Progress& progress);
Family subsetOf(const Family& family, const std::vector<GlyphId>& glyphs, Features features,
                Progress& progress);

} // namespace zigen
