#include "core/papers/centreline_fit.h"

#include "core/analysis/analysis.h"
#include "core/analysis/edge_levels.h"
#include "core/analysis/regularize.h"

namespace zigen {

Span fitCentreline(Span stroke, int pixels)
{
    const double low = std::floor(stroke.middle() - pixels / 2.0 + 0.5);
    return {low, low + pixels};
}

Outline fitByCentrelines(const Outline& outline, StrokeWidths recorded, const Limits& limits,
                         int ppem)
{
    const double scale = PixelScale(ppem, limits.em).perUnit();
    const std::vector<Stroke> found = strokesOf(outline, limits);
    const StrokeWidths averages = averageWidths(found);
    std::vector<Stroke> strokes = regularStrokes(found);
    // Where two share an edge, the longer places it.
    std::ranges::stable_sort(strokes, std::greater(), &Stroke::pairedLength);
    Outline fitted = outline;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double width = recorded.on(axis).value_or(averages.on(axis).value_or(0));
        const int pixels = std::max(1, static_cast<int>(std::lround(width * scale)));
        Levels levels;
        for (const Stroke& stroke : strokes) {
            if (stroke.axis != axis)
                continue;
            const Span edges =
                fitCentreline({stroke.body.low * scale, stroke.body.high * scale}, pixels);
            for (const int point : stroke.lowPoints)
                levels.emplace(point, edges.low / scale);
            for (const int point : stroke.highPoints)
                levels.emplace(point, edges.high / scale);
        }
        applyLevels(fitted, axis, levels, Steps::Exact);
    }
    return transformed(std::move(fitted), Affine::scaling(scale, scale));
}

} // namespace zigen
