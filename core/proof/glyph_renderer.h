#pragma once

#include "core/analysis/analysis_choices.h"
#include "core/proof/preview_font.h"

namespace zigen {

/// Auto is what export compiles. The last three are the papers', for comparison.
enum class FitMethod { None, Auto, Centreline, MedialAxis, BasePoints };
inline constexpr std::array allFitMethods{FitMethod::None, FitMethod::Auto, FitMethod::Centreline,
                                          FitMethod::MedialAxis, FitMethod::BasePoints};

/// The first three are FreeType's.
enum class Rasterizer { Mono, Grey, Lcd, EdgeFlag, EdgeFlagWithDropouts, ChainCode };

struct RenderOptions {
    int ppem = 16;
    FitMethod fit = FitMethod::Auto;
    Rasterizer rasterizer = Rasterizer::Mono;

    bool needsStyle() const { return fit != FitMethod::None && fit != FitMethod::Auto; }
};

struct Rendering {
    FitMethod fit = FitMethod::None;
    Bitmap bitmap;
    /// In pixels.
    Outline outline;
};

/// Draws some glyphs by any fitting method and rasterizer. For one thread at a time.
class GlyphRenderer {
public:
    /// Without `style`, it is measured if it is needed.
    GlyphRenderer(Font font, const std::vector<GlyphId>& glyphs,
                  const std::optional<HintStandards>& hints, std::optional<FontStyle> style,
                  Progress& progress);

    Rendering render(GlyphId id, const RenderOptions& options);

private:
    Outline fitByPaper(GlyphId id, const RenderOptions& options);

    Font font_;
    PreviewFont preview_;
    std::optional<FontStyle> style_;
};

} // namespace zigen
