#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/formats/sfnt/glyph_recipe.h"

namespace zigen {

enum class ExportFormat { TrueType, Woff2, Ufo, Svg, Pdf };

/// By the formats' numbers.
QStringList exportSuffixes();

/// By its suffix. Any other folder is for SVG files. Throws if it names none.
ExportFormat exportFormatOf(const QString& path);

struct ExportReport {
    size_t glyphs = 0;
    qint64 bytes = 0;
    /// What radicals save of a TrueType font's outlines, before any packing.
    qint64 savedBytes = 0;
    Notices notices;
    /// How many results an earlier export had left.
    size_t reused = 0;

    /// Translated sentences.
    QString summary(const QString& path) const;
};

/// With the path of its `project`, a font's glyphs are cached for the next export.
///
/// Writes `glyphs` and what they need, in the format that `path` names. A font or a UFO is checked
/// first, and replaces the old one in one step. One glyph makes an SVG file, and more a folder of
/// them.
ExportReport exportFont(const Font& font, const std::vector<GlyphId>& glyphs, const QString& path,
                        ExportOptions options, Progress& progress, const QString& project = {});

} // namespace zigen
