#pragma once
// What the writers of several formats share.

#include "core/base/error.h"
#include "core/family/family.h"
#include "core/proof/flaws.h"

namespace zigen {

/// How many of the exported glyphs are drafts that nobody has reviewed.
Notices draftNotices(const Font& font, const std::vector<GlyphId>& glyphs);

/// Which of the exported glyphs each master lacks.
Notices missingNotices(const Family& family, const std::vector<GlyphId>& glyphs);
/// Those, and the drafts of each master.
Notices familyNotices(const Family& family, const std::vector<GlyphId>& glyphs);

/// What an export says of the flaws that Check Font found.
Notices checkNotices(const Font& font, const std::vector<Flaw>& flaws, bool dropsOpenContours);

/// With what layout rules may turn them into, and without the radicals that are nothing else.
std::vector<GlyphId> ownGlyphs(const Font& font, std::vector<GlyphId> glyphs);

} // namespace zigen
