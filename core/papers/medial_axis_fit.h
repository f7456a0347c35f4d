#pragma once
// Herz and Hersch, section 7. Stems keep their widths. Each in turn is moved, with all that lies
// beyond it, until its medial axis is in a symmetrical position; the flexible segments between it
// and the stem before are stretched.

#include "core/analysis/thresholds.h"
#include "core/geometry/contour.h"

namespace zigen {

/// In pixels.
Outline fitByMedialAxes(const Outline& outline, const Limits& limits, int ppem);

} // namespace zigen
