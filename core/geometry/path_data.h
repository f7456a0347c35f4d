#pragma once

#include "core/geometry/contour.h"

#include <QString>

namespace zigen {

/// As the `d` of an SVG path, to a hundredth of a unit.
QString pathDataOf(const Outline& outline);

} // namespace zigen
