#include "core/analysis/levelling_faults.h"

#include "core/analysis/analysis.h"

namespace zigen {
namespace {

/// How closely curves are followed in looking for crossings. Coarser chords
/// can cross in a hairline gap, and would then excuse a real crossing there.
constexpr Ems crossingTolerance{0.00001};

/// No gap becomes narrower than this, or narrower still if it is so already.
constexpr Ems widestSlit{0.022};

std::vector<Point> numberedPoints(const Outline& outline)
{
    std::vector<Point> points;
    for (const Contour& contour : outline)
        std::ranges::transform(contour.points, std::back_inserter(points), &ContourPoint::at);
    return points;
}

} // namespace

LevellingJudge::LevellingJudge(const Outline& drawn, const Limits& limits)
    : limits_(limits), crossings_(Ink(drawn, crossingTolerance * limits.em).selfCrossings()),
      guard_(drawn, limits.em, Box::far, InkGuard::HairJoints::Harm)
{
    const std::vector<Point> points = numberedPoints(drawn);
    const std::vector<Stroke> strokes = strokesOf(drawn, limits);
    const auto pointOf = [](const EdgeCore& core, const std::vector<int>& edge) {
        return (core.points.empty() ? edge : core.points).front();
    };
    for (const Stroke& low : strokes) {
        for (const Stroke& high : strokes) {
            const double gap = high.body.low - low.body.high;
            const Span shared = low.extent.overlap(high.extent);
            if (low.axis != high.axis || gap <= 0 || shared.length() <= gap)
                continue;
            const int below = pointOf(low.highCore, low.highPoints);
            const int above = pointOf(high.lowCore, high.lowPoints);
            // The points of an edge that is not level yet may be off its level.
            const double offset = std::min(0.0, (points[above] - points[below])[low.axis] - gap);
            gaps_.push_back({low.axis, below, above,
                             std::min(std::floor(gap), widestSlit * limits.em) + offset,
                             pointAt(low.axis, low.body.high + gap / 2, shared.middle())});
        }
    }
}

std::optional<Point> LevellingJudge::slitIn(const Outline& result) const
{
    const std::vector<Point> points = numberedPoints(result);
    const auto slit = std::ranges::find_if(gaps_, [&](const Gap& gap) {
        return (points[gap.above] - points[gap.below])[gap.axis] < gap.leastDistance;
    });
    return slit == gaps_.end() ? std::nullopt : std::optional(slit->middle);
}

std::optional<Point> LevellingJudge::newCrossingIn(const Outline& result) const
{
    for (const Point p : Ink(result, crossingTolerance * limits_.em).selfCrossings()) {
        // Crossings that were there move a little.
        if (std::ranges::none_of(
                crossings_, [&](Point old) { return distance(p, old) < limits_.globalCut / 2; }))
            return p;
    }
    return std::nullopt;
}

std::optional<Point> LevellingJudge::faultIn(const Outline& result) const
{
    if (const auto slit = slitIn(result))
        return slit;
    if (const auto crossing = newCrossingIn(result))
        return crossing;
    const auto harm = guard_.harmIn(result);
    return harm ? std::optional(harm->near) : std::nullopt;
}

} // namespace zigen
