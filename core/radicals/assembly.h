#pragma once

#include "core/radicals/occurrence.h"

namespace zigen {

/// Gives each occurrence of one character the placing that shares most and leaves the whole
/// unharmed. A shape that is near enough to its own part may still open a joint, or shut in a
/// pinhole, with the part beside it. An occurrence for which none will do loses its drawing. `rest`
/// is the character's other ink, and the tolerance is in font units.
void assemble(std::span<Occurrence> occurrences, const Outline& rest, const Outline& character,
              const std::vector<RadicalDrawing>& drawings, double tolerance, Em em);

} // namespace zigen
