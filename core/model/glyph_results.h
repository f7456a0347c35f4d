#pragma once

#include "core/base/packed.h"
#include "core/model/font.h"

namespace zigen {

/// Remembers what has been worked out of glyphs.
class GlyphResults {
public:
    virtual ~GlyphResults() = default;

    /// What `compute` gave before, for this purpose and a glyph with the same tree in a font with
    /// the same em and frames. May be called from several threads.
    virtual QByteArray fetch(const Font& font, GlyphId id, const QByteArray& purpose,
                             const std::function<QByteArray()>& compute) = 0;
};

} // namespace zigen
