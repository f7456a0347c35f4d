#pragma once

#include "core/formats/sfnt/glyph_layout.h"

namespace zigen {

struct TrueTypeFile {
    QByteArray bytes;
    /// Where each of the font's glyphs is in the file. A radical without a code point is absent.
    QHash<GlyphId, int> indices;
    size_t glyphCount = 0;
    Notices notices;
};

/// Compiles `glyphs`, .notdef and the radicals that they need. The same font gives the same bytes.
TrueTypeFile compileTrueType(Font font, std::vector<GlyphId> glyphs, ExportOptions options,
                             Progress& progress);

/// A small font for drawing `glyphs`, whose entries are compiled exactly as `compileTrueType` does.
/// A radical without a code point is compiled as though it had one. `hints` are the font's
/// standards, which a caller that previews often will keep, or nothing for no hints.
TrueTypeFile compilePreview(Font font, const std::vector<GlyphId>& glyphs,
                            const std::optional<HintStandards>& hints, Progress& progress);

/// Throws unless `path` names a format that can be exported, in a place that can be written.
void requireExportablePath(const QString& path);

/// Compiles, then replaces `path` in one step.
TrueTypeFile exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress);

} // namespace zigen
