#pragma once

#include "core/formats/sfnt/font_import.h"

namespace zigen {

bool looksLikeUfo(const QString& path);

/// Reads the default layer of a UFO 2 or 3.
ImportedFont importUfo(const QString& path, Progress& progress);

} // namespace zigen
