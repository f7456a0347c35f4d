#pragma once

#include "core/analysis/regularize.h"
#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/model/look_guard.h"

namespace zigen {

/// What to do where a composed glyph's strokes are a radical's.
enum class SharedRadicals {
    Keep,
    /// In the radical itself, and so in every glyph that uses it.
    Change,
    /// In a new copy of it, which takes its place in this glyph.
    Variant,
};

struct RegularizeOptions {
    /// An absent width stands for each glyph's average.
    StrokeWidths widths;
    SharedRadicals radicals = SharedRadicals::Keep;
};

struct RadicalInQuestion {
    GlyphId id{};
    /// The characters, other than the one being regularized, that would change with it.
    size_t otherCharacters = 0;
};

/// The radicals that `SharedRadicals::Change` would change.
std::vector<RadicalInQuestion> radicalsInQuestion(const Font& font, GlyphId id, StrokeWidths widths,
                                                  const Limits& limits);

struct Regularized {
    /// The glyphs that were left as they were, to keep their look.
    GlyphRemarks left;
    /// The others that still have a stroke of another width, once for each reason.
    GlyphRemarks uneven;

    GlyphRemarks all() const;
};

/// Regularizes radicals before the glyphs that use them, and records the widths with each glyph.
/// Throws, and leaves the font as it was, if a width is not above zero.
Regularized regularizeGlyphs(Font& font, const std::vector<GlyphId>& glyphs,
                             const RegularizeOptions& options, const Limits& limits,
                             Progress& progress);

} // namespace zigen
