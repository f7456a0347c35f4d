#include "core/raster/coverage.h"

#include "core/base/error.h"
#include "core/raster/freetype_bitmap.h"

#include <freetype/ftglyph.h>
#include <freetype/ftlcdfil.h>
#include <freetype/ftoutln.h>
#include <span>

namespace zigen {
namespace {

/// FreeType's runs have 16 bits for their place.
constexpr Pixels furthestPixel{32'000};

FT_Library rasterLibrary()
{
    thread_local const std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> library(
        [] {
            FT_Library made = nullptr;
            if (FT_Init_FreeType(&made) == 0)
                FT_Library_SetLcdFilter(made, FT_LCD_FILTER_DEFAULT);
            return made;
        }(),
        FT_Done_FreeType);
    return library.get();
}

/// The arrays behind an FT_Outline.
class OutlineArrays {
public:
    /// Absent if the outline is beyond FreeType's limits. Valid while this object is.
    std::optional<FT_Outline> load(const Outline& outline)
    {
        constexpr std::array<Tag, 3> tagOfKind{FT_CURVE_TAG_ON, FT_CURVE_TAG_CONIC,
                                               FT_CURVE_TAG_CUBIC};
        if (pointCount(outline) > FT_OUTLINE_POINTS_MAX)
            return std::nullopt;
        for (const Contour& contour : outline) {
            if (!contour.closed)
                continue;
            // FreeType lets no contour start on a cubic's control.
            const auto first = std::ranges::find_if(
                contour.points, [](const ContourPoint& p) { return p.kind != PointKind::Cubic; });
            for (int i = 0; i < contour.size(); ++i) {
                const ContourPoint& point =
                    contour
                        .points[contour.step(static_cast<int>(first - contour.points.begin()), i)];
                if (std::max(std::abs(point.at.x), std::abs(point.at.y)) > furthestPixel.count())
                    return std::nullopt;
                points_.push_back({std::lround(point.at.x * 64), std::lround(point.at.y * 64)});
                tags_.push_back(tagOfKind.at(static_cast<size_t>(point.kind)));
            }
            ends_.push_back(static_cast<Index>(points_.size() - 1));
        }
        return FT_Outline{static_cast<Index>(ends_.size()),
                          static_cast<Index>(points_.size()),
                          points_.data(),
                          tags_.data(),
                          ends_.data(),
                          FT_OUTLINE_NONE};
    }

private:
    using Tag = std::remove_pointer_t<decltype(FT_Outline::tags)>;
    using Index = std::remove_pointer_t<decltype(FT_Outline::contours)>;

    std::vector<FT_Vector> points_;
    std::vector<Tag> tags_;
    std::vector<Index> ends_;
};

} // namespace

bool fillCoverage(const Outline& outline, int width, int height,
                  const std::function<void(const CoverageRun&)>& take)
{
    OutlineArrays arrays;
    auto shape = arrays.load(outline);
    auto receiver = std::cref(take);
    FT_Raster_Params parameters{};
    parameters.flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP;
    parameters.clip_box = {0, 0, width, height};
    parameters.user = &receiver;
    parameters.gray_spans = [](int y, int count, const FT_Span* spans, void* user) {
        for (const FT_Span& span : std::span(spans, static_cast<size_t>(count)))
            (*static_cast<decltype(receiver)*>(user))(
                CoverageRun{span.x, y, span.len, span.coverage});
    };
    return shape && FT_Outline_Render(rasterLibrary(), &*shape, &parameters) == 0;
}

Bitmap fillByFreeType(const Outline& outline, RasterOptions options)
{
    using GlyphHandle = std::unique_ptr<FT_GlyphRec, void (*)(FT_Glyph)>;
    OutlineArrays arrays;
    // Its mono rasterizer wants TrueType's direction, and takes dropout control from the flags.
    Outline clockwise = outline;
    std::ranges::for_each(clockwise, &Contour::reverse);
    const auto shape = arrays.load(clockwise);
    FT_Glyph glyph = nullptr;
    if (!shape || FT_New_Glyph(rasterLibrary(), FT_GLYPH_FORMAT_OUTLINE, &glyph) != 0)
        throw Error(Message::tr("The glyph is too large to draw."));
    const GlyphHandle source(glyph, FT_Done_Glyph);
    FT_Outline& held = reinterpret_cast<FT_OutlineGlyph>(glyph)->outline;
    held = *shape;
    held.flags = FT_OUTLINE_SMART_DROPOUTS | FT_OUTLINE_INCLUDE_STUBS;
    if (FT_Glyph_To_Bitmap(&glyph, renderModeOf(options), nullptr, 0) != 0)
        throw Error(Message::tr("The glyph is too large to draw."));
    const GlyphHandle drawn(glyph, FT_Done_Glyph);
    const auto* result = reinterpret_cast<FT_BitmapGlyph>(glyph);
    return bitmapOf(result->bitmap, result->left, result->top);
}

} // namespace zigen
