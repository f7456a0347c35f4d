#include "core/proof/preview_font.h"

namespace zigen {

PreviewFont::PreviewFont(const Font& font, const std::vector<GlyphId>& glyphs, bool hints,
                         Progress& progress)
    : file_(compilePreview(font, glyphs, {.hints = hints}, progress)),
      face_(file_.bytes, 0, font.info().name(NameId::Family))
{
}

PixelPreview previewPixels(const Font& font, GlyphId id, int ppem, bool grey)
{
    Progress unwatched;
    const PreviewFont preview(font, {id}, true, unwatched);
    const RasterOptions hinted{ppem, true, grey};
    const RasterOptions unhinted{ppem, false, grey};
    const double scale = 1.0 * ppem / font.info().unitsPerEm;
    const Affine toPixels = Affine::scaling(scale, scale);
    const Box em = font.info().emSquare();
    return {hinted,
            preview.render(id, unhinted),
            preview.render(id, hinted),
            preview.fittedOutline(id, unhinted),
            preview.fittedOutline(id, hinted),
            {toPixels(em.min), toPixels(em.max)}};
}

} // namespace zigen
