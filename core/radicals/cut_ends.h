#pragma once

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"

namespace zigen {

/// Closes a ring whose lines at the indices `cuts` were cut through `ink`. The end of a stroke is
/// lengthened into that ink, and the side of one loses the points that the joint left on it.
Contour withFinishedCuts(Chain ring, const std::vector<size_t>& cuts, const Ink& ink, Em em);

} // namespace zigen
