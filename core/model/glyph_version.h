#pragma once

#include "core/base/error.h"
#include "core/model/font.h"

#include <QDateTime>

namespace zigen {

/// A glyph's shape and metrics as they were until an edit replaced them.
struct GlyphVersion {
    QDateTime replacedAt;
    Glyph glyph;
    /// What each of the glyph's radicals was called then.
    QStringList radicalNames;
};

/// Whether the two differ in anything that a version keeps.
bool differInShape(const Glyph& a, const Glyph& b);

/// Gives a glyph the shape and metrics of `version`, with today's radicals. A radical that has
/// been deleted since is left out, with a notice.
Notices restoreVersion(Font& font, GlyphId id, const GlyphVersion& version);

} // namespace zigen
