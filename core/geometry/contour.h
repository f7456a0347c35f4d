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
    int step(int index, int steps) const;

    bool isWellFormed() const;
    std::vector<Segment> segments() const;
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

/// An anticlockwise rectangle.
Contour rectangleContour(const Box& box);

/// Contours whose ink is where their winding number is not zero. Open contours have none.
using Outline = std::vector<Contour>;

size_t pointCount(const Outline& outline);
Box bounds(const Outline& outline);

/// A mirroring map also reverses the contours, so that outer ones keep their direction.
Outline transformed(Outline outline, const Affine& map);

} // namespace zigen
