#include "core/proof/preview_font.h"

namespace zigen {

PreviewFont::PreviewFont(const Font& font, const std::vector<GlyphId>& glyphs,
                         const std::optional<HintStandards>& hints, Progress& progress,
                         Shaping shaping)
    : file_(compilePreview(font, glyphs, hints, progress, shaping)),
      face_(file_.bytes, 0, font.info().name(NameId::Family))
{
}

} // namespace zigen
