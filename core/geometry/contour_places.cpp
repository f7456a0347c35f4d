#include "core/geometry/contour_places.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// More would tell nothing, and a contour far larger than the em must not take long.
constexpr double mostPlacesOnSegment = 200;
/// As sines: a join that turns less was drawn smooth, and an edge that has tilted less was not
/// meant to.
constexpr double smoothJoin = 0.06;
constexpr double unmeantTilt = 0.03;
/// One that tilts less than this looks square.
constexpr double unseenTilt = 0.015;
/// A short edge may tilt by so much more, as a share of the contour's size.
constexpr double unmeantStep = 0.006;

ContourPlace placeOn(const Contour& contour, const Segment& segment, int index, double t)
{
    const double s = 1 - t;
    ContourPlace place{segment.source, {s, t}, index, t};
    if (segment.curve.degree == 3) {
        place.weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    } else if (segment.curve.degree == 2) {
        place.weights = {s * s, 2 * s * t, t * t};
        for (const int end : {0, 2}) {
            if (segment.source[end] == Segment::implied) {
                place.points[end] = contour.step(segment.source[1], end - 1);
                place.weights[1] += place.weights[end] /= 2;
            }
        }
    }
    return place;
}

void restoreJoin(const Contour& drawn, Contour& moved, int point)
{
    const int before = drawn.step(point, -1);
    const int after = drawn.step(point, 1);
    if (!drawn.points[point].isOnCurve() || before < 0 || after < 0)
        return;
    const Vector in = unit(drawn.points[point].at - drawn.points[before].at);
    const Vector out = unit(drawn.points[after].at - drawn.points[point].at);
    const Vector newIn = unit(moved.points[point].at - moved.points[before].at);
    const Vector newOut = unit(moved.points[after].at - moved.points[point].at);
    if (dot(in, out) <= 0 || std::abs(cross(in, out)) > smoothJoin ||
        std::abs(cross(newIn, newOut)) <= std::abs(cross(in, out)) + 1e-3)
        return;
    // A line keeps its direction, and the handle beside it gives way.
    const bool isLineIn = drawn.points[before].isOnCurve();
    const bool isLineOut = drawn.points[after].isOnCurve();
    const int free = isLineIn == isLineOut ? point : isLineIn ? after : before;
    const Point from = moved.points[free == before ? point : before].at;
    const Vector way = unit(moved.points[free == after ? point : after].at - from);
    moved.points[free].at = from + way * dot(moved.points[free].at - from, way);
}

Vector legAfter(const Contour& contour, int point)
{
    return contour.points[(point + 1) % contour.size()].at - contour.points[point].at;
}

/// Gives each run of legs that `holds` one place on the axis.
void squareLegs(Contour& contour, Axis axis, const std::function<bool(int)>& holds)
{
    const int size = contour.size();
    std::vector<bool> isHeld;
    isHeld.reserve(contour.points.size());
    for (int i = 0; i < size; ++i)
        isHeld.push_back(holds(i));
    for (int first = 0; first < size; ++first) {
        if (isHeld[(first + size - 1) % size] || !isHeld[first])
            continue;
        int count = 1;
        double sum = contour.points[first].at[axis];
        for (; isHeld[(first + count - 1) % size]; ++count)
            sum += contour.points[(first + count) % size].at[axis];
        for (int i = 0; i < count; ++i)
            contour.points[(first + i) % size].at[axis] = sum / count;
    }
}

} // namespace

Point ContourPlace::on(const Contour& contour) const
{
    Vector sum;
    for (size_t i = 0; i < points.size(); ++i)
        sum = sum + (contour.points[points[i]].at - Point()) * weights[i];
    return Point() + sum;
}

std::vector<ContourPlace> placesRound(const Contour& contour, double spacing, double flatness,
                                      int fewest)
{
    std::vector<ContourPlace> places;
    const std::vector<Segment> segments = contour.segments();
    for (int i = 0; i < std::ssize(segments); ++i) {
        const Curve& curve = segments[i].curve;
        const double length =
            distance(curve.start(), curve.at(0.5)) + distance(curve.at(0.5), curve.end());
        const auto count = static_cast<int>(
            std::min(mostPlacesOnSegment, std::max({std::ceil(length / spacing), 1.0 * fewest,
                                                    1.0 * curve.chordCount(flatness)})));
        for (int k = 0; k < count && length > 0; ++k)
            places.push_back(placeOn(contour, segments[i], i, 1.0 * k / count));
    }
    return places;
}

void restoreJoins(const Contour& drawn, Contour& moved)
{
    for (int i = 0; i < drawn.size(); ++i)
        restoreJoin(drawn, moved, i);
}

void restoreLines(const Contour& drawn, Contour& moved)
{
    restoreJoins(drawn, moved);
    const double step = unmeantStep * drawn.bounds().size().length();
    for (const Axis axis : {Axis::X, Axis::Y}) {
        squareLegs(moved, axis, [&](int point) {
            const Vector now = legAfter(moved, point);
            return std::abs(legAfter(drawn, point)[axis]) < 1e-6 &&
                   std::abs(now[axis]) <= step + unmeantTilt * now.length();
        });
    }
}

void squareLongEdges(Contour& contour, double step)
{
    for (const Axis axis : {Axis::X, Axis::Y}) {
        squareLegs(contour, axis, [&](int point) {
            const Vector leg = legAfter(contour, point);
            return std::abs(leg[axis]) <= std::min(step, unseenTilt * leg.length());
        });
    }
}

void restoreFlushEdges(const Outline& drawn, Outline& moved, double reach)
{
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::map<double, std::vector<double*>> byLevel;
        for (size_t c = 0; c < drawn.size(); ++c) {
            for (int i = 0; i < drawn[c].size(); ++i) {
                const double level = drawn[c].points[i].at[axis];
                const auto isLevel = [&](int way) {
                    const int other = drawn[c].step(i, way);
                    return other >= 0 && drawn[c].points[other].at[axis] == level;
                };
                if (isLevel(1) || isLevel(-1))
                    byLevel[level].push_back(&moved[c].points[i].at[axis]);
            }
        }
        for (auto& [level, values] : byLevel) {
            std::ranges::sort(values, {}, [](const double* value) { return *value; });
            for (auto first = values.begin(); first != values.end();) {
                const auto end = std::find_if(first, values.end(), [&](const double* value) {
                    return *value - **first > reach;
                });
                const double middle = (**first + **(end - 1)) / 2;
                for (; first != end; ++first)
                    **first = middle;
            }
        }
    }
}

} // namespace zigen
