#include "core/analysis/analysis.h"

namespace zigen {

std::vector<Stroke> strokesOf(const Outline& outline, const Ink& ink, const Limits& limits)
{
    std::vector<Stroke> strokes;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        StrokeSettings settings = limits.strokes;
        settings.thinnestStroke =
            (axis == Axis::Y ? limits.thinnestHorizontal : limits.thinnestVertical) / limits.em;
        settings.widestStroke =
            (axis == Axis::Y ? limits.widestHorizontal : limits.widestVertical) / limits.em;
        std::ranges::move(findStrokes(outline, ink, axis, settings), std::back_inserter(strokes));
    }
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

Outline splitIntoStrokes(const Outline& outline, const Limits& limits)
{
    const CanonicalOutline canonical = canonicalOutline(outline, inkOf(outline, limits), limits);
    Decomposition pieces = decompose(canonical, NearPoints(canonical, limits.globalCut), limits,
                                     StrokeEnds::Overlapping);
    Outline result;
    for (BasicStroke& stroke : pieces.strokes)
        std::ranges::move(stroke.outline, std::back_inserter(result));
    std::ranges::copy_if(outline, std::back_inserter(result), [](auto& c) { return !c.closed; });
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
