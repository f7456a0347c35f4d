#pragma once

#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/proof/glyph_renderer.h"

namespace zigen {

/// Draws characters that the font has, and writes them by the extension of `path`: in rows as a
/// PNG picture, or as a BDF bitmap font.
void exportBitmaps(const Font& font, const std::vector<char32_t>& characters, RenderOptions options,
                   const QString& path, Progress& progress);

} // namespace zigen
