#pragma once
// A source is whatever glyphs can be taken from: a font file, a UFO, a project, a drawing, or a
// folder of drawings.

#include "core/exchange/file_format.h"

namespace zigen {

FileFormat sourceFormatOf(const QString& path);

/// Its name, without folders or a suffix.
QString stemOfSource(const QString& path);

/// The names of a collection's faces. Any other source has one.
QStringList facesOfSource(const QString& path);

/// Drawings are read for `target`, or else for a new font.
ImportedFont readSource(const QString& path, const ImportOptions& options,
                        const DrawingOptions& drawing, const Font* target, Progress& progress);

/// The same for a new project, with all the masters that the source has.
ImportedFamily readFamilySource(const QString& path, const ImportOptions& options,
                                const DrawingOptions& drawing, Progress& progress);

} // namespace zigen
