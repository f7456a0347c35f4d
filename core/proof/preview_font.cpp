#include "core/proof/preview_font.h"

namespace zigen {

PreviewFont::PreviewFont(const Font& font, const std::vector<GlyphId>& glyphs, bool hints,
                         Progress& progress)
    : file_(compilePreview(font, glyphs, {.hints = hints}, progress)),
      face_(file_.bytes, 0, font.info().name(NameId::Family))
{
}

} // namespace zigen
