#pragma once

#include "core/hinting/hint_standards.h"
#include "core/model/font.h"
#include "core/raster/bitmap.h"

namespace zigen {

enum class TextDirection { Horizontal, Vertical };

/// One glyph of a line. Places are in pixels from the line's top left corner, with y going down.
struct ProofGlyph {
    /// Absent if the font lacks the character.
    std::optional<GlyphId> id;
    char32_t character = 0;
    Bitmap bitmap;
    int originX = 0;
    int originY = 0;
    /// Where its advance starts and ends along the line.
    int from = 0;
    int to = 0;
};

struct ProofLine {
    int ppem = 0;
    /// Across the line, in pixels.
    int thickness = 0;
    std::vector<ProofGlyph> glyphs;
};

struct ProofOptions {
    TextDirection direction = TextDirection::Horizontal;
    std::vector<int> sizes;
    /// The font's standards, or nothing for no hints.
    std::optional<HintStandards> hints;
    bool grey = true;
};

/// Every glyph that shaping `text` may choose, in glyph order.
std::vector<GlyphId> glyphsForText(const Font& font, const QString& text, TextDirection direction);

/// Compiles those glyphs as export does, has HarfBuzz shape `text` and FreeType draw it: a line for
/// each size.
std::vector<ProofLine> setProof(const Font& font, const QString& text, const ProofOptions& options);

} // namespace zigen
