#include "core/raster/coverage.h"

#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <span>

namespace zigen {
namespace {

/// In pixels. FreeType's runs have 16 bits for their place.
constexpr double furthestPixel = 32'000;

FT_Library rasterLibrary()
{
    thread_local const std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> library(
        [] {
            FT_Library made = nullptr;
            return FT_Init_FreeType(&made) == 0 ? made : nullptr;
        }(),
        FT_Done_FreeType);
    return library.get();
}

} // namespace

bool fillCoverage(const Outline& outline, int width, int height,
                  const std::function<void(const CoverageRun&)>& take)
{
    using Tag = std::remove_pointer_t<decltype(FT_Outline::tags)>;
    using Index = std::remove_pointer_t<decltype(FT_Outline::contours)>;
    constexpr std::array<Tag, 3> tagOfKind{FT_CURVE_TAG_ON, FT_CURVE_TAG_CONIC, FT_CURVE_TAG_CUBIC};
    if (pointCount(outline) > FT_OUTLINE_POINTS_MAX)
        return false;
    std::vector<FT_Vector> points;
    std::vector<Tag> tags;
    std::vector<Index> ends;
    for (const Contour& contour : outline) {
        if (!contour.closed)
            continue;
        // FreeType lets no contour start on a cubic's control.
        const auto first = std::ranges::find_if(
            contour.points, [](const ContourPoint& p) { return p.kind != PointKind::Cubic; });
        for (int i = 0; i < contour.size(); ++i) {
            const ContourPoint& point =
                contour.points[contour.step(static_cast<int>(first - contour.points.begin()), i)];
            if (std::max(std::abs(point.at.x), std::abs(point.at.y)) > furthestPixel)
                return false;
            points.push_back({std::lround(point.at.x * 64), std::lround(point.at.y * 64)});
            tags.push_back(tagOfKind.at(static_cast<size_t>(point.kind)));
        }
        ends.push_back(static_cast<Index>(points.size() - 1));
    }
    FT_Outline shape{static_cast<Index>(ends.size()),
                     static_cast<Index>(points.size()),
                     points.data(),
                     tags.data(),
                     ends.data(),
                     FT_OUTLINE_NONE};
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
    return FT_Outline_Render(rasterLibrary(), &shape, &parameters) == 0;
}

} // namespace zigen
