#include "core/analysis/analysis.h"

namespace zigen {
namespace {

/// A stroke whose straight edges are quite level has its width between those, whatever flares from
/// their ends.
void measureBetweenCores(Stroke& stroke, const std::vector<Point>& points)
{
    const auto levelOf = [&](const EdgeCore& core) {
        return points[core.points.front()][stroke.axis];
    };
    const auto isLevel = [&](const EdgeCore& core) {
        return !core.points.empty() && std::ranges::all_of(core.points, [&](int i) {
            return points[i][stroke.axis] == levelOf(core);
        });
    };
    if (stroke.straight && isLevel(stroke.lowCore) && isLevel(stroke.highCore) &&
        levelOf(stroke.highCore) > levelOf(stroke.lowCore))
        stroke.body = {levelOf(stroke.lowCore), levelOf(stroke.highCore)};
}

} // namespace

double medianWidth(const std::vector<Stroke>& strokes, Axis axis)
{
    std::vector<std::pair<double, double>> widths;
    double total = 0;
    for (const Stroke& stroke : strokes) {
        if (stroke.axis == axis && stroke.straight) {
            widths.emplace_back(stroke.width(), stroke.pairedLength());
            total += stroke.pairedLength();
        }
    }
    std::ranges::sort(widths);
    double passed = 0;
    for (const auto& [width, length] : widths) {
        passed += length;
        if (passed >= total / 2)
            return width;
    }
    return 0;
}

std::vector<Stroke> strokesOf(const Outline& outline, const Ink& ink, const Limits& limits)
{
    std::vector<Stroke> strokes;
    for (const Axis axis : {Axis::Y, Axis::X})
        std::ranges::move(findStrokes(outline, ink, axis, limits.strokesOn(axis)),
                          std::back_inserter(strokes));
    std::vector<Point> points;
    for (const Contour& contour : outline)
        std::ranges::transform(contour.points, std::back_inserter(points), &ContourPoint::at);
    for (Stroke& stroke : strokes)
        measureBetweenCores(stroke, points);
    // In a heavy face, the far edges of two strokes that meet also face each other across solid
    // ink.
    constexpr double leastJunction = 1.4;
    const Vector usual{medianWidth(strokes, Axis::X), medianWidth(strokes, Axis::Y)};
    std::erase_if(strokes, [&](const Stroke& stroke) {
        return usual[stroke.axis] > 0 &&
               stroke.width() > std::max(stroke.pairedLength(), leastJunction * usual[stroke.axis]);
    });
    return strokes;
}

std::vector<Stroke> strokesOf(const Outline& outline, const Limits& limits)
{
    return strokesOf(outline, inkOf(outline, limits), limits);
}

Analysis analyze(const Outline& outline, const AnalysisSettings& settings)
{
    const Limits& limits = settings.limits;
    const Ink ink = inkOf(outline, limits);
    Analysis result{strokesOf(outline, ink, limits), canonicalOutline(outline, ink, limits)};
    const NearPoints near(result.outline, limits.globalCut);
    result.classes = classifyPoints(result.outline, limits);
    result.stems = findSlopedStems(result.outline, near, limits);
    result.elements = findElements(result.outline, result.classes, result.stems, limits);
    result.serifs = findSerifs(result.outline, result.classes, settings.serifs, limits);
    result.decomposition = decompose(result.outline, near, limits, StrokeEnds::AtCuts);
    return result;
}

Contour serifShape(const CanonicalOutline& outline, const Serif& serif)
{
    Chain chain;
    for (const int point : std::span(serif.points).first(serif.points.size() - 1))
        std::ranges::copy(outline.curvesOf(outline.links[point]), std::back_inserter(chain));
    return contourOf(chain, true);
}

} // namespace zigen
