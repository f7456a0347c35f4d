#pragma once

#include "core/hinting/hint_standards.h"
#include "core/model/font.h"
#include "core/raster/bitmap.h"

namespace zigen {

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
    /// By their tags: those that are turned on, or off.
    QMap<QString, bool> features = {};
    /// OpenType's tag, or empty.
    QString language = {};
};

/// What a text needs of a font. Finding it is too slow for every step of a drag.
struct TextReach {
    /// Every glyph that shaping may choose, in glyph order.
    std::vector<GlyphId> glyphs;
    /// The font's, with its rules compiled for those.
    FontInfo info;
    /// Why some rules are not among them, or empty.
    QString lack;
};

TextReach reachOfText(const Font& font, const QString& text, const ProofOptions& options);

/// Compiles those glyphs as export does, has HarfBuzz shape `text` and FreeType draw it: a line for
/// each size.
std::vector<ProofLine> setProof(Font font, const QString& text, const ProofOptions& options,
                                const TextReach& reach);

inline std::vector<ProofLine> setProof(const Font& font, const QString& text,
                                       const ProofOptions& options)
{
    return setProof(font, text, options, reachOfText(font, text, options));
}

} // namespace zigen
