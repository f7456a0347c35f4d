#include "core/proof/glyph_renderer.h"

#include "core/model/resolve.h"
#include "core/papers/base_point_fit.h"
#include "core/papers/centreline_fit.h"
#include "core/papers/chain_code_fill.h"
#include "core/papers/edge_flag_fill.h"
#include "core/papers/medial_axis_fit.h"
#include "core/raster/coverage.h"

namespace zigen {

GlyphRenderer::GlyphRenderer(Font font, const std::vector<GlyphId>& glyphs,
                             const std::optional<HintStandards>& hints,
                             std::optional<FontStyle> style, Progress& progress)
    : font_(std::move(font)), preview_(font_, glyphs, hints, progress), style_(std::move(style))
{
}

Outline GlyphRenderer::fitByPaper(GlyphId id, const RenderOptions& options)
{
    if (!style_)
        style_ = styleOf(font_);
    const Limits& limits = style_->settings.limits;
    const Outline outline = resolveOutline(font_, id);
    if (options.fit == FitMethod::Centreline)
        return fitByCentrelines(outline, font_.glyph(id)->strokeWidths, limits, options.ppem);
    if (options.fit == FitMethod::MedialAxis)
        return fitByMedialAxes(outline, limits, options.ppem);
    return fitByBasePoints(outline, style_->stemWidths, limits, options.ppem);
}

Rendering GlyphRenderer::render(GlyphId id, const RenderOptions& options)
{
    const RasterOptions shipped{options.ppem, options.fit == FitMethod::Auto,
                                options.rasterizer == Rasterizer::Grey,
                                options.rasterizer == Rasterizer::Lcd};
    Rendering result{options.fit, preview_.render(id, shipped),
                     options.needsStyle() ? fitByPaper(id, options)
                                          : preview_.fittedOutline(id, shipped)};
    const int advance = result.bitmap.advance;
    if (options.rasterizer == Rasterizer::ChainCode)
        result.bitmap = fillByChainCodes(result.outline);
    else if (options.rasterizer == Rasterizer::EdgeFlag)
        result.bitmap = fillByEdgeFlags(result.outline, Dropouts::Leave);
    else if (options.rasterizer == Rasterizer::EdgeFlagWithDropouts)
        result.bitmap = fillByEdgeFlags(result.outline, Dropouts::Fill);
    else if (options.needsStyle())
        result.bitmap = fillByFreeType(result.outline, shipped);
    result.bitmap.advance = advance;
    return result;
}

} // namespace zigen
