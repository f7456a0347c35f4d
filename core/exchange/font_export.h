#pragma once

#include "core/exchange/file_format.h"

namespace zigen {

/// By its suffix, or else by its being a folder. Throws if it names none.
FileFormat exportFormatOf(const QString& path);

/// Writes `glyphs` and what they need, in the format that `path` names. With the path of its
/// `project`, a font's glyphs are cached for the next export.
ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project = {});

} // namespace zigen
