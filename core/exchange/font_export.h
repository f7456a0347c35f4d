#pragma once

#include "core/exchange/file_format.h"

namespace zigen {

/// By its suffix, or else by its being a folder. Throws if it names none.
FileFormat exportFormatOf(const QString& path);

/// Writes `glyphs` and what they need, in the format that `path` names. With the path of its
/// `project`, a font's glyphs are cached for the next export.
ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project = {});

/// The same of the static font at a place. Away from the default master it has that place's names.
ExportReport exportAt(const Family& family, const AxisValues& place,
                      const std::vector<GlyphId>& glyphs, const QString& path,
                      ExportOptions options, Progress& progress, const QString& project = {});

/// The same with every master, as a variable font or a designspace.
ExportReport exportFamily(const Family& family, const std::vector<GlyphId>& glyphs,
                          const QString& path, ExportOptions options, Progress& progress);

/// Each named instance's PostScript name, with ".ttf". If none is named, the masters are the
/// instances.
QStringList instanceFileNames(const Family& family);

/// Writes each of those into `folder`, as a TrueType font.
ExportReport exportInstances(const Family& family, const std::vector<GlyphId>& glyphs,
                             const QString& folder, ExportOptions options, Progress& progress);

} // namespace zigen
