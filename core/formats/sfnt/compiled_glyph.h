#pragma once

#include "core/formats/sfnt/glyph_layout.h"
#include "core/model/glyph_results.h"

namespace zigen {

/// One glyph of a TrueType file: its `glyf` entry, and what the other tables say of it.
struct CompiledGlyph {
    QString name;
    std::vector<char32_t> codePoints;
    std::vector<VariationSequence> variationSequences;
    int advanceWidth = 0;
    int advanceHeight = 0;
    int verticalOrigin = 0;

    /// Empty for a glyph without ink, whose bounds are all zero.
    QByteArray data;
    int xMin = 0;
    int yMin = 0;
    int xMax = 0;
    int yMax = 0;
    int points = 0;
    int contours = 0;
    int components = 0;
    int instructionBytes = 0;
    int stackDepth = 0;
    /// What a character's entry would take without components, and 0 for any other glyph.
    int flatBytes = 0;
    /// Hints were asked for, but it is too intricate.
    bool lacksHints = false;
    /// Its contours overlap, but see overlap_flag.h.
    bool lacksOverlapFlag = false;
};

using CompiledGlyphs = std::vector<CompiledGlyph>;

/// With its name, its characters and its metrics, and no ink yet.
CompiledGlyph describedGlyph(const Glyph& source, LaidOutGlyph::Role role);

/// As a `glyf` entry has them.
std::array<int, 4> boundsOfPoints(const Outline& outline);

/// Converts, hints and encodes one glyph of the layout. `cache` may be null.
CompiledGlyph compileGlyph(const Font& font, const GlyphLayout& layout, size_t index,
                           ExportOptions options, const HintStandards& standards,
                           GlyphResults* cache);

} // namespace zigen
