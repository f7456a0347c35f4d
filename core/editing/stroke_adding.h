#pragma once

#include "core/geometry/contour.h"
#include "core/geometry/units.h"

namespace zigen {

/// Adds a stroke that was drawn from `from` to `to`. An end of a bar or a stem that lies in other
/// ink loses its serif, as at the foot of 口, a plain one is hidden there, and a corner at which it
/// and one other stroke both end is closed.
void addStroke(Outline& strokes, const Contour& stroke, Point from, Point to, Em em);

} // namespace zigen
