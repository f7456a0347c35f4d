#pragma once

#include "core/model/font.h"
#include "core/proof/flaws.h"

namespace zigen {

/// For each pair of a glyph's references in turn, the side of the square of ink that the two may
/// share. The character's description says which parts are meant to join.
std::vector<Ems> allowedOverlaps(const Font& font, const Glyph& glyph);

/// The first pair that shares more than is `allowed`.
std::optional<Flaw> findCollision(const Font& font, const Glyph& glyph,
                                  const std::vector<Ems>& allowed);

} // namespace zigen
