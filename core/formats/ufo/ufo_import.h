#pragma once

#include "core/formats/layout/kerning.h"
#include "core/formats/sfnt/font_import.h"

namespace zigen {

bool looksLikeUfo(const QString& path);

/// Reads the default layer of a UFO 2 or 3.
ImportedFont importUfo(const QString& path, Progress& progress);

struct UfoMaster {
    Font font;
    Notices notices;
    KerningPairs kerning;
    /// Blanks that stand for the components that only another master has.
    std::set<GlyphId> borrowed;
};

/// Reads one source of a designspace. `layer` is empty for the default one.
UfoMaster importUfoMaster(const QString& path, const QString& layer, bool borrows,
                          Progress& progress);

} // namespace zigen
