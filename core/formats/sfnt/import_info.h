#pragma once

#include "core/base/error.h"
#include "core/formats/sfnt/source_font.h"
#include "core/model/font_info.h"

namespace zigen {

/// The names, the font-wide metrics and the layout tables. `glyphs` are from `importEncoding`.
FontInfo importFontInfo(const SourceFont& source, const std::vector<GlyphIdentity>& glyphs,
                        Notices& notices);

/// A sentence for each kind of data in the font that a project has no place for.
Notices whatImportLeavesOut(const SourceFont& source);
/// Those of them that hold only if the font is taken as one master.
Notices variationNotices(const SourceFont& source);

} // namespace zigen
