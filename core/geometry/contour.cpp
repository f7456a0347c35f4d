#include "core/geometry/contour.h"
#include <span>

namespace zigen {

bool Contour::isWellFormed() const
{
    if (points.empty() || (!closed && !(points.front().isOnCurve() && points.back().isOnCurve())))
        return false;
    for (int i = 0; i < size(); ++i) {
        if (!std::isfinite(points[i].at.x) || !std::isfinite(points[i].at.y))
            return false;
        if (points[i].kind != PointKind::Cubic)
            continue;
        const PointKind before = points[step(i, -1)].kind;
        const PointKind after = points[step(i, 1)].kind;
        if (std::min(before, after) != PointKind::OnCurve ||
            std::max(before, after) != PointKind::Cubic)
            return false;
    }
    return true;
}

std::vector<Segment> Contour::segments() const
{
    std::vector<Segment> result;
    result.reserve(points.size());
    visitSegments([&](const Segment& segment) { result.push_back(segment); });
    return result;
}

Box Contour::bounds() const
{
    Box box;
    Box hull;
    for (const ContourPoint& point : points) {
        hull.add(point.at);
        if (point.isOnCurve() || size() == 1)
            box.add(point.at);
    }
    if (box != hull) {
        visitSegments([&](const Segment& segment) {
            const Curve& curve = segment.curve;
            if (!std::ranges::all_of(std::span(curve.points).first(curve.degree + 1),
                                     [&](Point p) { return box.contains(p); }))
                box.add(curve.bounds());
        });
    }
    return box;
}

double Contour::area() const
{
    double sum = closed ? 0 : Curve{1, {points.back().at, points.front().at}}.area();
    visitSegments([&](const Segment& segment) { sum += segment.curve.area(); });
    return sum;
}

void Contour::reverse()
{
    if (!points.empty())
        std::reverse(points.begin() + (closed ? 1 : 0), points.end());
}

void Contour::append(const Curve& curve)
{
    for (int i = 1; i < curve.degree; ++i)
        points.push_back(
            {curve.points[i], curve.degree == 2 ? PointKind::Quadratic : PointKind::Cubic});
    points.push_back({curve.end()});
}

void Contour::inferSmoothPoints()
{
    constexpr double sineOfSlightestTurn = 0.05;
    for (int i = 0; i < size(); ++i) {
        const int before = step(i, -1);
        const int after = step(i, 1);
        points[i].smooth = false;
        if (!points[i].isOnCurve() || before < 0 || after < 0 ||
            (points[before].isOnCurve() && points[after].isOnCurve()))
            continue;
        const Vector in = points[i].at - points[before].at;
        const Vector out = points[after].at - points[i].at;
        points[i].smooth = dot(in, out) > 0 && std::abs(cross(in, out)) <=
                                                   sineOfSlightestTurn * in.length() * out.length();
    }
}

Contour rectangleContour(const Box& box)
{
    return {{{box.min}, {{box.max.x, box.min.y}}, {box.max}, {{box.min.x, box.max.y}}}};
}

size_t pointCount(const Outline& outline)
{
    size_t count = 0;
    for (const Contour& contour : outline)
        count += contour.points.size();
    return count;
}

Box bounds(const Outline& outline)
{
    Box box;
    for (const Contour& contour : outline)
        box.add(contour.bounds());
    return box;
}

Outline transformed(Outline outline, const Affine& map)
{
    for (Contour& contour : outline) {
        for (ContourPoint& point : contour.points)
            point.at = map(point.at);
        if (map.mirrors())
            contour.reverse();
    }
    return outline;
}

} // namespace zigen
