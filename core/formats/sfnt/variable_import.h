#pragma once
// A variable font as a family. It has a master wherever some glyph's deltas peak or end.

#include "core/family/family.h"
#include "core/formats/sfnt/font_import.h"

namespace zigen {

struct ImportedFamily {
    Family family;
    Notices notices;
};

/// As `importFont`. A static font is a family of one master.
ImportedFamily importFamily(const QString& path, const ImportOptions& options, Progress& progress);

} // namespace zigen
