#pragma once
// An edit that inserts, removes or reorders points, strokes or references in one master is carried
// to the others, so that they stay compatible. One that only moves them is not.

#include "core/base/progress.h"
#include "core/family/family.h"

namespace zigen {

/// `Family::take`, with the other masters following. A master's shape is left as it is, and so
/// becomes incompatible, if the glyph was drawn anew, or if following would change a look that the
/// edit itself has kept.
void applyEdit(Family& family, MasterId master, const Font& later, Progress& progress);

} // namespace zigen
