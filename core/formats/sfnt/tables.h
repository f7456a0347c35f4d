#pragma once
// The writers of a TrueType file's tables. Each is in a file named after its table.

#include "core/formats/sfnt/compiled_glyph.h"
#include "core/formats/sfnt/table_directory.h"

namespace zigen {

/// Adds `glyf` and `loca`, and `head`, which says how `loca` is written.
void addGlyphTables(Tables& tables, const FontInfo& info, const CompiledGlyphs& glyphs,
                    bool hinted);

/// Adds `hhea`, `hmtx`, `vhea` and `vmtx`.
void addMetricsTables(Tables& tables, const FontInfo& info, const CompiledGlyphs& glyphs);

/// Adds `gasp`, and for a hinted font `fpgm`, `prep` and `cvt`.
void addHintingTables(Tables& tables, const std::optional<HintStandards>& hints);

QByteArray headTable(const FontInfo& info, const CompiledGlyphs& glyphs, bool hinted,
                     bool longOffsets);
QByteArray maxpTable(const CompiledGlyphs& glyphs, bool hinted);
QByteArray cmapTable(const CompiledGlyphs& glyphs, Notices& notices);
QByteArray nameTable(const FontInfo& info, Notices& notices);
QByteArray postTable(const FontInfo& info, const CompiledGlyphs& glyphs, Notices& notices);
QByteArray os2Table(const FontInfo& info, const CompiledGlyphs& glyphs);

} // namespace zigen
