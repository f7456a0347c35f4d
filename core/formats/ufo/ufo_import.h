#pragma once

#include "core/formats/sfnt/font_import.h"

namespace zigen {

bool looksLikeUfo(const QString& path);

/// Reads a UFO 2 or 3. Its default layer is the font, and the others are only kept.
ImportedFont importUfo(const QString& path, Progress& progress);

struct UfoMaster {
    Font font;
    Notices notices;
    /// Blanks that stand for the components that only another master has.
    std::set<GlyphId> borrowed;
};

/// Reads one source of a designspace. `layer` is empty for the default one.
UfoMaster importUfoMaster(const QString& path, const QString& layer, bool borrows,
                          Progress& progress);

struct FolderFont {
    Font font;
    bool isClockwise = false;
};

/// What a folder holds now, for an export over it to change only what differs. Nothing if it is no
/// sound UFO 3.
std::optional<FolderFont> fontInFolder(const QString& path, Progress& progress);

} // namespace zigen
