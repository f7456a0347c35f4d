#pragma once
// A source is whatever glyphs can be taken from: a font file, a UFO, a project, a drawing, or a
// folder of drawings.

#include "core/exchange/drawing_files.h"
#include "core/formats/sfnt/font_import.h"

namespace zigen {

/// Whether it is a drawing or a folder of them.
bool holdsDrawings(const QString& path);

/// The names of a collection's faces. Any other source has one.
QStringList facesOfSource(const QString& path);

/// Drawings are read for `target`, or else for a new font.
ImportedFont readSource(const QString& path, const ImportOptions& options,
                        const DrawingOptions& drawing, const Font* target, Progress& progress);

} // namespace zigen
