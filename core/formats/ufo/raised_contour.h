#pragma once
// fontmake cannot remove the overlap of quadratic curves, so they are written as the cubics that
// they equal. A contour's pattern, a letter for the kind of each of its points, brings them back.

#include "core/geometry/contour.h"

#include <QString>

namespace zigen {

/// Empty for a contour without quadratic curves.
QString patternOf(const Contour& contour);

/// One with quadratic curves is first rounded to a ten-thousandth of a unit.
Contour raised(Contour contour);

/// What `raised` made `cubic` of. If it has been edited since, it stays as it is.
Contour lowered(const Contour& cubic, const QString& pattern);

} // namespace zigen
