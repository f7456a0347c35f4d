#pragma once
// The last resort of every command that should keep a glyph's look: a glyph whose ink it would harm
// is left as it was.

#include "core/base/progress.h"
#include "core/geometry/ink_guard.h"
#include "core/model/font.h"

namespace zigen {

/// Why a command left a glyph alone, or could not finish it.
struct GlyphRemark {
    GlyphId glyph{};
    /// For scripts.
    QString key;
    /// A translated sentence.
    QString message;
};

using GlyphRemarks = std::vector<GlyphRemark>;

/// Takes back as much of the change from `before` to `font` as harms a glyph, also through its
/// radicals, and removes the new radicals that this leaves unused. An edge may move by `reach`, in
/// font units. Returns the glyphs that were put back, in glyph order.
GlyphRemarks keepLooks(Font& font, const Font& before, double reach, Progress& progress);

/// A sentence for each kind of remark, with the first few of its glyphs.
QStringList remarkSummary(const Font& font, const GlyphRemarks& remarks);

} // namespace zigen
