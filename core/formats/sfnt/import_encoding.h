#pragma once

#include "core/base/error.h"
#include "core/formats/sfnt/source_font.h"
#include "core/model/glyph.h"

namespace zigen {

/// A header for each glyph of the source, with its id, code points, variation sequences and a
/// name that no other has. A glyph's id is its index plus one.
std::vector<GlyphIdentity> importEncoding(const SourceFont& source, Notices& notices);

} // namespace zigen
