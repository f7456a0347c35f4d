#pragma once

#include "core/formats/sfnt/variable_import.h"

namespace zigen {

/// Reads a .glyphs file of version 2 or 3, or a .glyphspackage folder and nothing outside it.
ImportedFamily importGlyphsSource(const QString& path, Progress& progress);

} // namespace zigen
