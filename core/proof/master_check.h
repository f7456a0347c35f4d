#pragma once

#include "core/base/progress.h"
#include "core/family/family.h"
#include "core/proof/flaws.h"

namespace zigen {

/// What keeps a glyph's own shapes from interpolating, with its place as `shown` has it.
std::optional<Flaw> mismatchFlawOf(const Family& family, MasterId shown, GlyphId id);

/// Those of `glyphs` and the radicals under them, in glyph order.
std::vector<Flaw> checkMasters(const Family& family, MasterId shown,
                               const std::vector<GlyphId>& glyphs, Progress& progress);

} // namespace zigen
