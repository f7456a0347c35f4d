#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/han/character_set.h"
#include "core/model/font.h"

namespace zigen {

struct ImportOptions {
    int face = 0;
    /// These characters, with their variation sequences, vertical forms, ligatures and radicals.
    /// Absent for every glyph.
    std::optional<CharacterSet> characters;
};

struct ImportedFont {
    Font font;
    Notices notices;
};

/// Reads a TTF, an OTF, a web font or a face of a collection.
ImportedFont importFont(const QString& path, const ImportOptions& options, Progress& progress);

} // namespace zigen
