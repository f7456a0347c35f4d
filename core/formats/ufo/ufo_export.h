#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// Writes the whole font as a UFO 3, in one step, and returns its bytes. The same font gives the
/// same files. Of a UFO that is there, only the files change that no longer say the right thing.
/// Its other layers, and other programs' files and keys, stay.
qint64 exportUfo(const Font& font, const QString& path, Notices& notices, Progress& progress);

} // namespace zigen
