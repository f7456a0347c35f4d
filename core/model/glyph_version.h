#pragma once

#include "core/base/error.h"
#include "core/model/font.h"

#include <QDateTime>

namespace zigen {

/// A glyph's shape as it was until an edit replaced it.
struct GlyphVersion {
    QDateTime replacedAt;
    Shape shape;
    /// What each of the glyph's radicals was called then.
    QStringList radicalNames;
};

/// Gives a glyph the shape of `version`, with today's radicals. A radical that has
/// been deleted since is left out, with a notice.
Notices restoreVersion(Font& font, GlyphId id, const GlyphVersion& version);

} // namespace zigen
