#pragma once

#include "core/geometry/affine.h"
#include "core/geometry/curve.h"
#include "core/geometry/units.h"

#include <cstdint>

namespace zigen {

enum class PointKind : uint8_t { OnCurve, Quadratic, Cubic };

struct ContourPoint {
    Point at;
    PointKind kind = PointKind::OnCurve;
    /// On an on-curve point: edits keep the directions in and out the same.
    bool smooth = false;

    /// While `traceEdit` runs, the number that the point had before the edit. It is no part of the
    /// point's value.
    int32_t origin = -1;

    bool isOnCurve() const { return kind == PointKind::OnCurve; }
    bool operator==(const ContourPoint& other) const
    {
        return at == other.at && kind == other.kind && smooth == other.smooth;
    }
};

/// One curve of a contour, with the indices of the contour's points that define it.
struct Segment {
    static constexpr int implied = -1;

    Curve curve;
    std::array<int, 4> source{};
};

/// Between two on-curve points stand no controls (a line), two cubic controls, or any number of
/// quadratic ones. As in TrueType, an on-curve point is implied midway between two quadratic
/// controls, and a closed contour may consist of them alone. An open one ends on the curve.
struct Contour {
    std::vector<ContourPoint> points;
    bool closed = true;

    int size() const { return static_cast<int>(points.size()); }

    /// The index `steps` further along, or -1 past the end of an open contour.
    int step(int index, int steps) const
    {
        const int moved = index + steps;
        if (moved >= 0 && moved < size())
            return moved;
        return closed ? (moved % size() + size()) % size() : -1;
    }

    bool isWellFormed() const;
    std::vector<Segment> segments() const;
    /// The same, one at a time.
    template <typename Visit>
    void visitSegments(Visit&& visit) const;
    Box bounds() const;

    /// Positive for an anticlockwise contour. An open one counts as closed by a line.
    double area() const;

    /// Runs the other way. A closed contour keeps its first point.
    void reverse();

    /// Adds a curve that starts at the last point.
    void append(const Curve& curve);

    /// Marks as smooth the on-curve points at which a curve is met without a turn.
    void inferSmoothPoints();

    bool operator==(const Contour&) const = default;
};

template <typename Visit>
void Contour::visitSegments(Visit&& visit) const
{
    for (int i = 0; i < size() && size() > 1; ++i) {
        const int next = step(i, 1);
        if (next < 0)
            break;
        const ContourPoint& here = points[i];
        if (here.kind == PointKind::Quadratic) {
            const auto place = [&](int index) {
                // Summed, so that the two curves that meet here get the same bits.
                const Point end = points[index].at;
                return points[index].isOnCurve()
                           ? end
                           : Point{(end.x + here.at.x) / 2, (end.y + here.at.y) / 2};
            };
            const auto source = [&](int index) {
                return points[index].isOnCurve() ? index : Segment::implied;
            };
            const int last = step(i, -1);
            visit(
                Segment{{2, {place(last), here.at, place(next)}}, {source(last), i, source(next)}});
        } else if (here.isOnCurve() && points[next].isOnCurve()) {
            visit(Segment{{1, {here.at, points[next].at}}, {i, next}});
        } else if (here.isOnCurve() && points[next].kind == PointKind::Cubic) {
            const int third = step(i, 2);
            const int end = step(i, 3);
            visit(Segment{{3, {here.at, points[next].at, points[third].at, points[end].at}},
                          {i, next, third, end}});
        }
    }
}

/// An anticlockwise rectangle.
Contour rectangleContour(const Box& box);

/// Contours whose ink is where their winding number is not zero. Open contours have none.
using Outline = std::vector<Contour>;

size_t pointCount(const Outline& outline);
Box bounds(const Outline& outline);

/// A mirroring map also reverses the contours, so that outer ones keep their direction.
Outline transformed(Outline outline, const Affine& map);

} // namespace zigen
