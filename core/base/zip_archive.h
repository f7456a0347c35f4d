#pragma once

#include "core/base/progress.h"

namespace zigen {

/// Into an empty folder. Throws if an entry would lie outside it, or if the archive is beyond the
/// limits. A link becomes a plain file that holds its target's name.
void unzip(const QString& archive, const QString& folder, Progress& progress);

/// A new archive of `folder`, with that folder's name at the top. The same files give the same
/// bytes.
void zipFolder(const QString& folder, const QString& archive, Progress& progress);

} // namespace zigen
