#pragma once
// Sketches as compositions: each part becomes an elastic reference to the designer's radical, to
// one that is lifted from a character, or to one that is built.

#include "core/compose/composition.h"

namespace zigen {

/// As `compose`, but there are none unless they follow the guide.
std::vector<Composition> guidedCompositions(const PartIndex& index, const QString& whole,
                                            size_t count, const std::vector<Pin>& pins,
                                            Company company);

} // namespace zigen
