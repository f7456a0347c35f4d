#pragma once
// A family as a designspace document and a UFO for each master.
// https://fonttools.readthedocs.io/en/latest/designspaceLib/xml.html

#include "core/formats/sfnt/variable_import.h"

namespace zigen {

/// Its UFOs must be in its folder, or under it.
ImportedFamily importDesignspace(const QString& path, Progress& progress);

/// Writes the UFOs beside `path`, each in one step, and then the document. Returns their bytes.
/// A reference that other programs could not vary is decomposed, as all are with `flatten`.
qint64 exportDesignspace(const Family& family, const QString& path, bool flatten, Notices& notices,
                         Progress& progress);

} // namespace zigen
