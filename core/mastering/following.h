#pragma once
// An edit of one master, with all that the others do to keep up with it.

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/family/family.h"

namespace zigen {

/// Whether `followEdit` may take long enough to need a progress bar.
bool isLongToFollow(const Family& family, MasterId master, const Font& later);

/// Takes a later version of a master's font, as `applyEdit` does. A glyph whose ink went into
/// radicals is matched anew if it must be, and a composed character is drafted in the other
/// masters. A draft that is rejected in another master than the default is missing there again. The
/// notices name what could not follow.
Notices followEdit(Family& family, MasterId master, Font later, Progress& progress);

} // namespace zigen
