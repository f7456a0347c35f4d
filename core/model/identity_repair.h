#pragma once

#include "core/base/error.h"
#include "core/model/glyph.h"

namespace zigen {

/// Makes the glyphs of a source fit to be in one font: a name that is not possible is replaced, and
/// a code point stays with the first that has it.
void repairIdentities(const std::vector<GlyphIdentity*>& glyphs, Notices& notices);

} // namespace zigen
