#include "core/analysis/regularize.h"

#include "core/analysis/analysis.h"
#include "core/analysis/edge_levels.h"

namespace zigen {
namespace {

/// Wider than this many times the median, it is a serif or a blot.
constexpr double outlierFactor = 2;

/// Levelling some strokes can bring others to light, so it is repeated until nothing moves.
/// An outline that never comes to rest is left as it was drawn.
constexpr size_t mostPasses = 12;

/// How closely curves are followed in looking for crossings, as a share of the em. Coarser chords
/// can cross in a hairline gap, and would then excuse a real crossing there.
constexpr double crossingTolerance = 0.00001;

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

std::optional<double> settledLevel(const Levels& levels, const std::vector<int>& points)
{
    for (const int point : points) {
        if (const auto found = levels.find(point); found != levels.end())
            return found->second;
    }
    return std::nullopt;
}

/// Long strokes go first. A shorter one that shares an edge with them grows from that edge.
Levels newLevels(std::vector<Stroke> strokes, double width)
{
    std::ranges::stable_sort(strokes, std::greater(), &Stroke::pairedLength);
    Levels levels;
    for (const Stroke& stroke : strokes) {
        double low = std::round(stroke.body.middle() - width / 2 + 1e-6);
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

Outline withStrokesLevelled(const Outline& before, const std::vector<Stroke>& strokes,
                            StrokeWidths widths)
{
    Outline outline = before;
    std::set<int> held;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        std::vector<Stroke> onAxis = strokes;
        std::erase_if(onAxis, [&](const Stroke& stroke) { return stroke.axis != axis; });
        Levels levels = newLevels(std::move(onAxis), widths.on(axis).value_or(0));
        int firstPoint = 0;
        for (Contour& contour : outline) {
            levelHandles(contour, firstPoint, axis, levels);
            firstPoint += contour.size();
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

/// Where `after` crosses itself and `before` does not. Crossings that were there move a little.
std::vector<Point> newCrossings(const std::vector<Point>& before, const Outline& after,
                                const Limits& limits)
{
    std::vector<Point> crossings = Ink(after, crossingTolerance * limits.em).selfCrossings();
    std::erase_if(crossings, [&](Point p) {
        return std::ranges::any_of(
            before, [&](Point old) { return distance(p, old) < limits.globalCut / 2; });
    });
    return crossings;
}

double coordinateSum(const Outline& outline)
{
    double sum = 0;
    for (const Contour& contour : outline) {
        for (const ContourPoint& point : contour.points)
            sum += point.at.x + std::numbers::pi * point.at.y;
    }
    return sum;
}

Outline onePass(const Outline& outline, int movablePoints, StrokeWidths widths,
                const Limits& limits)
{
    std::vector<Stroke> strokes = regularStrokes(strokesOf(outline, limits));
    std::erase_if(strokes, [&](const Stroke& stroke) {
        return !widths.on(stroke.axis) ||
               std::max(std::ranges::max(stroke.lowPoints), std::ranges::max(stroke.highPoints)) >=
                   movablePoints;
    });
    Outline result = withStrokesLevelled(outline, strokes, widths);
    if (result == outline)
        return result;
    const std::vector<Point> crossed = Ink(outline, crossingTolerance * limits.em).selfCrossings();
    for (auto faults = newCrossings(crossed, result, limits); !faults.empty();
         faults = newCrossings(crossed, result, limits)) {
        // The nearest stroke is left out, of those that would move at all if there are any.
        strokes.erase(std::ranges::min_element(strokes, {}, [&](const Stroke& stroke) {
            const Box box = stroke.box();
            const Point p = faults.front();
            return std::pair(std::abs(stroke.width() - widths.on(stroke.axis).value_or(0)) < 0.01,
                             distance(p, {std::clamp(p.x, box.min.x, box.max.x),
                                          std::clamp(p.y, box.min.y, box.max.y)}));
        }));
        result = withStrokesLevelled(outline, strokes, widths);
    }
    return result;
}

} // namespace

std::vector<Stroke> regularStrokes(const std::vector<Stroke>& strokes)
{
    std::vector<Stroke> regular;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const double widest = outlierFactor * medianWidth(strokes, axis);
        std::ranges::copy_if(strokes, std::back_inserter(regular), [&](const Stroke& stroke) {
            return stroke.axis == axis && stroke.straight && stroke.width() <= widest &&
                   stroke.lowCore.length > 0 && stroke.highCore.length > 0;
        });
    }
    for (Stroke& stroke : regular) {
        stroke.body = {stroke.lowCore.level(), stroke.highCore.level()};
        stroke.lowPoints = stroke.lowCore.points;
        stroke.highPoints = stroke.highCore.points;
    }
    return regular;
}

StrokeWidths averageWidths(const std::vector<Stroke>& strokes)
{
    Vector area;
    Vector length;
    for (const Stroke& stroke : regularStrokes(strokes)) {
        area[stroke.axis] += stroke.width() * stroke.pairedLength();
        length[stroke.axis] += stroke.pairedLength();
    }
    StrokeWidths widths;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (length[axis] > 0)
            widths.on(axis) = std::max(1.0, std::round(area[axis] / length[axis]));
    }
    return widths;
}

Outline regularized(Outline outline, size_t movableContours, StrokeWidths widths,
                    const Limits& limits)
{
    int movablePoints = 0;
    for (const Contour& contour : std::span(outline).first(movableContours))
        movablePoints += contour.size();
    if (movablePoints == 0)
        return outline;
    std::vector<Outline> states{std::move(outline)};
    while (states.size() <= mostPasses) {
        Outline next = onePass(states.back(), movablePoints, widths, limits);
        // Usually a cycle of one. Of a longer one, the same member is taken wherever it is entered.
        if (const auto again = std::ranges::find(states, next); again != states.end())
            return *std::ranges::min_element(again, states.end(), {}, coordinateSum);
        states.push_back(std::move(next));
    }
    return states.front();
}

} // namespace zigen
