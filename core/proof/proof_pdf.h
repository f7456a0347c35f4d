#pragma once

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// Pages of A4, each with a grid of labelled glyphs and then the same glyphs at the size of text.
/// Characters come by code point, and then the other glyphs.
QByteArray proofPdf(const Font& font, std::vector<GlyphId> glyphs, Progress& progress);

} // namespace zigen
