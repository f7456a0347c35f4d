#pragma once
// An exported font has each distinct shape once, so the occurrences of a drawing are gathered into
// groups that one shape can serve, moved and scaled a little. The shapes that say most about the
// rest become the drawing's forms.

#include "core/radicals/occurrence.h"

namespace zigen {

/// Gives a new drawing its forms, and each bent occurrence its `shared` placings. The tolerance is
/// in font units.
void shareShapes(RadicalDrawing& drawing, double tolerance);

} // namespace zigen
