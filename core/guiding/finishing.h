#pragma once
// The last touches to limbs that are in place, and the check of their outlines.

#include "core/guiding/limb.h"

namespace zigen {

/// Closes each corner at which two limbs end, unless a third hides it. `strokes` has every limb's
/// outline.
void closeCornersBetween(const std::vector<Limb>& limbs, size_t first, size_t second,
                         std::vector<Outline>& strokes);

/// Whether its sides pass through each other, or it curls back into itself.
bool isTwistedStroke(const Outline& stroke, Em em);

} // namespace zigen
