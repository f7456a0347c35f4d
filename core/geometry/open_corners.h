#pragma once

#include "core/geometry/contour.h"

namespace zigen {

/// Designers let the two sides of a corner run on past each other, and join their ends with a line,
/// so that each can be moved alone. Where that loop lies outside the ink, font compilers cut it
/// off. This does the same, by the thresholds that Georg Seifert has given for Glyphs.
void eraseOpenCorners(Contour& contour);

/// The parameters at which two curves first cross, going along `a`.
std::optional<std::pair<double, double>> crossingOf(const Curve& a, const Curve& b);

} // namespace zigen
