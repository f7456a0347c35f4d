#pragma once
// SVG files and scans, one for each glyph.

#include "core/exchange/tracing.h"
#include "core/formats/sfnt/glyph_recipe.h"

namespace zigen {

bool isSvgFile(const QString& path);
/// By its suffix.
bool isDrawingFile(const QString& path);
/// Without dots, that of SVG first.
QStringList drawingSuffixes();

struct DrawingOptions {
    DrawingScale scale = DrawingScale::Page;
    PictureDecoder decodePicture;
};

/// Traces a picture, or reads an SVG file. Throws if it has no ink.
Drawing readDrawing(const QString& path, const FontInfo& info, const DrawingOptions& options,
                    Notices& notices, Progress& progress);

/// A font with the metrics of `font`, and a glyph for each drawing in `paths`, which may be
/// folders. A glyph that `font` has keeps its name, characters and metrics. `character` says whose
/// a single drawing is, whatever its name. Files that cannot be used get notices, unless none can
/// be.
Font readDrawings(const Font& font, const QStringList& paths, std::optional<char32_t> character,
                  const DrawingOptions& options, Notices& notices, Progress& progress);

/// Returns the bytes written.
qint64 exportDrawings(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                      ExportOptions options, Progress& progress);

} // namespace zigen
