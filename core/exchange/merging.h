#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

struct Merged {
    /// The glyphs of the font that were added or drawn anew, less the radicals.
    std::vector<GlyphId> glyphs;
    size_t radicals = 0;
    /// The labels of the drawn glyphs that stayed as they were.
    QStringList kept;
    /// The labels of the glyphs that were replaced, while their vertical forms were not.
    QStringList oldVerticalForms;

    /// Translated sentences.
    QString summary() const;
};

enum class IfDrawn { Keep, Replace };

/// Brings in the characters of `source` with their vertical forms and radicals, and those of its
/// other glyphs that `font` has a glyph of the same name for, or that no imported rule could lead
/// to. All are scaled to the em. Full-width glyphs go from em square to em square, and letters stay
/// on the baseline. A radical that the font already has, by name and shape, is shared.
Merged mergeFont(Font& font, const Font& source, IfDrawn ifDrawn, Progress& progress);

} // namespace zigen
