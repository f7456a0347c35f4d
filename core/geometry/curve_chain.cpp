#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// In font units: far below anything drawn, and far above the noise of arithmetic.
constexpr double samePlace = 1e-7;

bool isDot(const Curve& curve)
{
    return std::all_of(curve.points.begin(), curve.points.begin() + curve.degree + 1,
                       [&](Point p) { return distance(p, curve.start()) < samePlace; });
}

bool isImplied(const Contour& contour, int index)
{
    const int before = contour.step(index, -1);
    const int after = contour.step(index, 1);
    if (before < 0 || after < 0 || !contour.points[index].isOnCurve())
        return false;
    const ContourPoint& a = contour.points[before];
    const ContourPoint& b = contour.points[after];
    return before != after && a.kind == PointKind::Quadratic && b.kind == PointKind::Quadratic &&
           distance(lerp(a.at, b.at, 0.5), contour.points[index].at) < samePlace;
}

} // namespace

Chain chainOf(const Contour& contour)
{
    Chain chain;
    for (const Segment& segment : contour.segments())
        chain.push_back(segment.curve);
    return chain;
}

Contour contourOf(const Chain& chain, bool closed)
{
    Contour full{{{chain.front().start()}}, closed};
    for (const Curve& curve : chain) {
        if (!isDot(curve))
            full.append(curve);
    }
    if (closed && full.size() > 1 &&
        distance(full.points.back().at, full.points.front().at) < samePlace)
        full.points.pop_back();

    Contour contour{{}, closed};
    for (int i = 0; i < full.size(); ++i) {
        if (!isImplied(full, i))
            contour.points.push_back(full.points[i]);
    }
    contour.inferSmoothPoints();
    return contour;
}

Vector unit(Vector v)
{
    const double length = v.length();
    return length > 0 ? v * (1 / length) : v;
}

Vector startDirection(const Curve& curve)
{
    for (int i = 1; i <= curve.degree; ++i) {
        if (distance(curve.points[i], curve.start()) > samePlace)
            return unit(curve.points[i] - curve.start());
    }
    return {};
}

Vector endDirection(const Curve& curve)
{
    return -startDirection(curve.part(1, 0));
}

double distanceToLineSegment(Point p, Point from, Point to)
{
    const Vector along = to - from;
    const double square = dot(along, along);
    const double t = square > 0 ? std::clamp(dot(p - from, along) / square, 0.0, 1.0) : 0;
    return distance(p, lerp(from, to, t));
}

} // namespace zigen
