#pragma once
// A glyph whose contours overlap should be flagged so. FreeType then draws it at four times the
// size, and version 2.12 fails where edges cross too many cells of one row of that
// picture. A glyph that is not drawn at all is worse than a dark seam, so those go unflagged.
// A component is never flagged, since that would count for all of its users. They say it
// themselves.

#include "core/geometry/contour.h"
#include "core/geometry/units.h"

namespace zigen {

/// Whether FreeType has room to draw the outline with the flag, at every size up to 1,024 ppem.
bool bearsOverlapFlag(const Outline& outline, Em em);

} // namespace zigen
