#pragma once

#include "core/model/font.h"

namespace zigen {

/// Gives a reference another transform. If that scales it, offsets keep its
/// strokes' weight and the shape of their ends.
void stretchReference(const Font& font, RadicalReference& reference, const Affine& transform);

} // namespace zigen
