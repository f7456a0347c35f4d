#include "core/papers/medial_axis_fit.h"

#include "core/analysis/stem_edges.h"
#include "core/papers/centreline_fit.h"

namespace zigen {
namespace {

/// In font units.
struct MovedStem {
    Span body;
    /// Its two edges, over their whole length.
    std::array<Box, 2> edges;
    double shift = 0;
};

std::vector<MovedStem> movedStems(const StemFindings& found, Axis axis, const Limits& limits,
                                  double scale)
{
    std::vector<MovedStem> stems;
    for (const SlopedStem& stem : found.stems) {
        if (!stem.black || stem.slope != (axis == Axis::X ? Slope::Vertical : Slope::Horizontal))
            continue;
        const double medial = lerp(stem.start(), stem.end(), 0.5)[axis];
        const auto edge = [&](size_t side) {
            const StemEdge& whole = found.edges[stem.edges.at(side)];
            return Box::spanning(whole.from, whole.to).grown(limits.leastDetail);
        };
        stems.push_back({{medial - stem.width / 2, medial + stem.width / 2}, {edge(0), edge(1)}});
    }
    std::ranges::stable_sort(stems, {}, [](const MovedStem& stem) { return stem.body.middle(); });
    double carried = 0;
    for (MovedStem& stem : stems) {
        const Span now{(stem.body.low + carried) * scale, (stem.body.high + carried) * scale};
        const int pixels = std::max(1, static_cast<int>(std::lround(now.length())));
        stem.shift = carried = fitCentreline(now, pixels).middle() / scale - stem.body.middle();
    }
    return stems;
}

double shiftOf(Point p, Axis axis, const std::vector<MovedStem>& stems)
{
    // Stems may lie side by side along the axis, so a stem's own points are claimed first.
    for (const MovedStem& stem : stems) {
        if (stem.edges[0].contains(p) || stem.edges[1].contains(p))
            return stem.shift;
    }
    const auto next =
        std::ranges::find_if(stems, [&](auto& stem) { return p[axis] <= stem.body.high; });
    if (next == stems.end())
        return stems.empty() ? 0 : stems.back().shift;
    if (next == stems.begin() || p[axis] >= next->body.low)
        return next->shift;
    const MovedStem& last = *(next - 1);
    return std::lerp(last.shift, next->shift,
                     (p[axis] - last.body.high) / (next->body.low - last.body.high));
}

} // namespace

Outline fitByMedialAxes(const Outline& outline, const Limits& limits, int ppem)
{
    const double scale = PixelScale(ppem, limits.em).perUnit();
    const CanonicalOutline canonical = canonicalOutline(outline, inkOf(outline, limits), limits);
    const StemFindings found =
        findSlopedStems(canonical, NearPoints(canonical, limits.globalCut), limits);
    const std::vector<MovedStem> vertical = movedStems(found, Axis::X, limits, scale);
    const std::vector<MovedStem> horizontal = movedStems(found, Axis::Y, limits, scale);
    Outline fitted = outline;
    for (Contour& contour : fitted) {
        for (ContourPoint& point : contour.points)
            point.at = point.at + Vector{shiftOf(point.at, Axis::X, vertical),
                                         shiftOf(point.at, Axis::Y, horizontal)};
    }
    return transformed(std::move(fitted), Affine::scaling(scale, scale));
}

} // namespace zigen
