#include "core/analysis/stroke_levels.h"

#include "core/analysis/edge_levels.h"

namespace zigen {
namespace {

std::optional<double> settledLevel(const Levels& levels, const std::vector<int>& points)
{
    for (const int point : points) {
        if (const auto found = levels.find(point); found != levels.end())
            return found->second;
    }
    return std::nullopt;
}

/// The centrelines, pushed apart where the new width would narrow a gap that is narrow already. The
/// inner strokes of a heavy face are thinner for just that reason.
std::vector<double> spacedCentres(const std::vector<Stroke>& strokes, double width, Em em)
{
    constexpr Ems narrowGap{0.035};
    constexpr Ems longestPush{0.012};
    constexpr int rounds = 30;
    struct Gap {
        size_t below;
        size_t above;
        double leastPitch;
    };
    std::vector<double> centres;
    std::vector<Gap> gaps;
    for (size_t i = 0; i < strokes.size(); ++i) {
        centres.push_back(strokes[i].body.middle());
        for (size_t k = 0; k < strokes.size(); ++k) {
            const double gap = strokes[k].body.low - strokes[i].body.high;
            if (gap > 0 && gap < width + narrowGap * em &&
                strokes[i].extent.overlap(strokes[k].extent).length() > 0)
                gaps.push_back({i, k, width + std::min(gap, narrowGap * em)});
        }
    }
    const auto push = [&](size_t i, double by) {
        const double middle = strokes[i].body.middle();
        centres[i] =
            std::clamp(centres[i] + by, middle - longestPush * em, middle + longestPush * em);
    };
    for (int round = 0; round < rounds; ++round) {
        for (const auto& [below, above, leastPitch] : gaps) {
            const double lack = std::max(0.0, leastPitch - (centres[above] - centres[below]));
            push(below, -lack / 2);
            push(above, lack / 2);
        }
    }
    return centres;
}

/// Long strokes go first. A shorter one that shares an edge with them grows from that edge.
Levels newLevels(std::vector<Stroke> strokes, double width, Em em)
{
    std::ranges::stable_sort(strokes, std::greater(), &Stroke::pairedLength);
    Levels levels;
    const std::vector<double> centres = spacedCentres(strokes, width, em);
    for (size_t i = 0; i < strokes.size(); ++i) {
        const Stroke& stroke = strokes[i];
        double low = std::round(centres[i] - width / 2 + 1e-6);
        if (const auto high = settledLevel(levels, stroke.highPoints))
            low = *high - width;
        low = settledLevel(levels, stroke.lowPoints).value_or(low);
        for (const int point : stroke.lowPoints)
            levels.emplace(point, low);
        for (const int point : stroke.highPoints)
            levels.emplace(point, low + width);
    }
    return levels;
}

/// An edge that has a level already stays, and the other then makes the whole move.
void shiftEdges(const Stroke& stroke, double width, const std::vector<double>& places,
                Levels& levels)
{
    const auto moveOf = [&](const std::vector<int>& points) -> std::optional<double> {
        const auto settled =
            std::ranges::find_if(points, [&](int point) { return levels.contains(point); });
        return settled == points.end() ? std::nullopt
                                       : std::optional(levels[*settled] - places[*settled]);
    };
    const double growth = std::round(width - stroke.width());
    const auto high = moveOf(stroke.highPoints);
    const double low =
        moveOf(stroke.lowPoints).value_or(high ? *high - growth : -std::trunc(growth / 2));
    for (const int point : stroke.lowPoints)
        levels.emplace(point, places[point] + low);
    for (const int point : stroke.highPoints)
        levels.emplace(point, places[point] + high.value_or(low + growth));
}

/// A handle that left a levelled edge smoothly is levelled with it.
void levelHandles(const Contour& contour, int firstPoint, Axis axis, Levels& levels)
{
    constexpr double steepestTangent = 0.15;
    for (int i = 0; i < contour.size() && contour.closed; ++i) {
        const auto level = levels.find(firstPoint + i);
        if (level == levels.end() || !contour.points[i].smooth)
            continue;
        for (const int near : {contour.step(i, -1), contour.step(i, 1)}) {
            const Vector handle = contour.points[near].at - contour.points[i].at;
            if (!contour.points[near].isOnCurve() &&
                std::abs(handle[axis]) <= steepestTangent * std::abs(handle[otherAxis(axis)]))
                levels.emplace(firstPoint + near, level->second);
        }
    }
}

/// Straightens the smooth points that interpolation has bent. Levelled points stay.
void restoreSmoothness(Contour& contour, const Contour& before, int firstPoint,
                       const std::set<int>& held)
{
    const auto bend = [](const Contour& c, int i) {
        return std::abs(turnBetween(c.points[i].at - c.points[c.step(i, -1)].at,
                                    c.points[c.step(i, 1)].at - c.points[i].at));
    };
    for (int i = 0; i < contour.size(); ++i) {
        if (!contour.points[i].smooth || bend(contour, i) <= bend(before, i) + radiansOf(1))
            continue;
        const int a = contour.step(i, -1);
        const int b = contour.step(i, 1);
        const auto isFree = [&](int k) { return !held.contains(firstPoint + k); };
        const auto putOnLine = [&](int k, int from, int to) {
            const Point start = contour.points[from].at;
            const Vector along = unit(contour.points[to].at - start);
            contour.points[k].at = start + along * dot(contour.points[k].at - start, along);
        };
        if (!contour.points[a].isOnCurve() && !contour.points[b].isOnCurve() && isFree(i))
            putOnLine(i, a, b);
        else if (!contour.points[b].isOnCurve() && isFree(b))
            putOnLine(b, a, i);
        else if (!contour.points[a].isOnCurve() && isFree(a))
            putOnLine(a, b, i);
    }
}

} // namespace

Outline withStrokesLevelled(const Outline& before, const std::vector<Stroke>& straight,
                            const std::vector<Stroke>& curved, StrokeWidths widths, Em em)
{
    Outline outline = before;
    std::set<int> held;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        std::vector<Stroke> onAxis = straight;
        std::erase_if(onAxis, [&](const Stroke& stroke) { return stroke.axis != axis; });
        Levels levels = newLevels(std::move(onAxis), widths.on(axis).value_or(0), em);
        std::vector<double> places;
        for (const Contour& contour : outline) {
            levelHandles(contour, static_cast<int>(places.size()), axis, levels);
            for (const ContourPoint& point : contour.points)
                places.push_back(point.at[axis]);
        }
        for (const Stroke& stroke : curved) {
            if (stroke.axis == axis)
                shiftEdges(stroke, widths.on(axis).value_or(0), places, levels);
        }
        applyLevels(outline, axis, levels, Steps::Whole);
        for (const auto& level : levels)
            held.insert(level.first);
    }
    int firstPoint = 0;
    for (size_t c = 0; c < outline.size(); firstPoint += outline[c++].size()) {
        if (outline[c] != before[c])
            restoreSmoothness(outline[c], before[c], firstPoint, held);
    }
    return outline;
}

} // namespace zigen
