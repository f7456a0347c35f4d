#include "core/geometry/contour.h"

namespace zigen {

int Contour::step(int index, int steps) const
{
    const int moved = index + steps;
    if (moved >= 0 && moved < size())
        return moved;
    return closed ? (moved % size() + size()) % size() : -1;
}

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
    if (size() < 2)
        return result;
    result.reserve(points.size());
    for (int i = 0; i < size(); ++i) {
        const int next = step(i, 1);
        if (next < 0)
            break;
        const ContourPoint& here = points[i];
        if (here.kind == PointKind::Quadratic) {
            Segment segment{{2, {Point{}, here.at}}, {0, i}};
            for (const auto& [slot, index] : {std::pair(0, step(i, -1)), std::pair(2, next)}) {
                const ContourPoint& end = points[index];
                // Summed, so that the two curves that meet here get the same bits.
                const Point midway{(end.at.x + here.at.x) / 2, (end.at.y + here.at.y) / 2};
                segment.curve.points[slot] = end.isOnCurve() ? end.at : midway;
                segment.source[slot] = end.isOnCurve() ? index : Segment::implied;
            }
            result.push_back(segment);
        } else if (here.isOnCurve() && points[next].kind != PointKind::Quadratic) {
            Segment segment{{points[next].isOnCurve() ? 1 : 3, {}}, {}};
            for (int k = 0; k <= segment.curve.degree; ++k) {
                segment.source[k] = step(i, k);
                segment.curve.points[k] = points[segment.source[k]].at;
            }
            result.push_back(segment);
        }
    }
    return result;
}

Box Contour::bounds() const
{
    Box box;
    if (size() == 1)
        box.add(points[0].at);
    for (const Segment& segment : segments())
        box.add(segment.curve.bounds());
    return box;
}

double Contour::area() const
{
    double sum = closed ? 0 : Curve{1, {points.back().at, points.front().at}}.area();
    for (const Segment& segment : segments())
        sum += segment.curve.area();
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
