#include "core/geometry/contour_edits.h"

#include "core/geometry/curve_fit.h"

#include <numbers>

namespace zigen {
namespace {

/// Gives the points of `rebuilt` that `original` has too the smoothness that they had there.
void copySmoothness(const Contour& original, Contour& rebuilt)
{
    for (int i = 0; i < rebuilt.size(); ++i) {
        ContourPoint& point = rebuilt.points[i];
        const auto was = std::ranges::find_if(original.points, [&](const ContourPoint& p) {
            return p.isOnCurve() && p.at == point.at;
        });
        if (point.smooth && was != original.points.end())
            point.smooth = was->smooth;
    }
}

/// The contour less the chosen controls, with `points` renumbered to its on-curve ones.
Contour withoutControls(const Contour& contour, std::set<int>& points)
{
    const auto isChosenCubic = [&](int i) {
        return points.contains(i) && contour.points[i].kind == PointKind::Cubic;
    };
    const auto endsAtChosen = [&](int i) {
        return std::ranges::any_of(std::array{-2, -1, 1, 2}, [&](int steps) {
            const int near = contour.step(i, steps);
            return near >= 0 && contour.points[near].isOnCurve() && points.contains(near);
        });
    };
    Contour result{{}, contour.closed};
    std::set<int> renumbered;
    for (int i = 0; i < contour.size(); ++i) {
        const ContourPoint& point = contour.points[i];
        const bool chosen = point.kind == PointKind::Cubic
                                ? isChosenCubic(i) || isChosenCubic(contour.step(i, 1)) ||
                                      isChosenCubic(contour.step(i, -1))
                                : points.contains(i);
        // The handles of a point that goes still say what shape to keep.
        if (chosen && !point.isOnCurve() && !endsAtChosen(i))
            continue;
        if (chosen && point.isOnCurve())
            renumbered.insert(result.size());
        result.points.push_back(point);
    }
    points = renumbered;
    return result;
}

Chain bridge(const Chain& run, double tolerance)
{
    const int degree = std::ranges::max(run, {}, &Curve::degree).degree;
    if (degree == 1)
        return {{1, {run.front().start(), run.back().end()}}};
    const Curve cubic = fitCubic(run).curve;
    return degree == 2 ? quadraticChain(cubic, tolerance) : Chain{cubic};
}

/// Turns the handle `follower` about `centre` until it is opposite `leader`.
void turnOpposite(Point& follower, Point centre, Point leader, bool project)
{
    const Vector direction = unit(centre - leader);
    if (direction == Vector{})
        return;
    const Vector handle = follower - centre;
    follower =
        centre + direction * (project ? std::max(0.0, dot(handle, direction)) : handle.length());
}

} // namespace

int insertPoint(Contour& contour, size_t segment, double t)
{
    const auto [curve, source] = contour.segments().at(segment);
    const auto [first, second] = curve.split(t);
    Contour pieces{{}, false};
    if (source[0] == Segment::implied)
        pieces.points.push_back({curve.start(), PointKind::OnCurve, true});
    pieces.append(first);
    pieces.points.back().smooth = curve.degree > 1;
    const int offset = pieces.size() - 1;
    pieces.append(second);
    pieces.points.back().smooth = true;
    if (source[curve.degree] != Segment::implied)
        pieces.points.pop_back();

    // The pieces take the place of the controls. A cubic's may stand at both ends of the list.
    int place = curve.degree == 1 ? source[0] + 1 : source[1];
    auto& points = contour.points;
    if (curve.degree == 3 && source[2] < source[1]) {
        points.erase(points.begin());
        points.pop_back();
        place = contour.size();
    } else {
        points.erase(points.begin() + place, points.begin() + place + curve.degree - 1);
    }
    points.insert(points.begin() + place, pieces.points.begin(), pieces.points.end());
    return place + offset;
}

Outline withoutSegmentsAt(const Contour& contour, const std::set<int>& points)
{
    std::vector<Segment> segments = contour.segments();
    const auto goes = [&](const Segment& s) {
        return std::any_of(s.source.begin(), s.source.begin() + s.curve.degree + 1,
                           [&](int i) { return points.contains(i); });
    };
    if (points.empty())
        return {contour};
    if (contour.closed)
        std::ranges::rotate(segments, std::ranges::find_if(segments, goes));

    Outline pieces;
    Chain run;
    const auto finishRun = [&](int lonePoint) {
        if (!run.empty()) {
            pieces.push_back(contourOf(std::exchange(run, {}), false));
            copySmoothness(contour, pieces.back());
        } else if (lonePoint != Segment::implied && !points.contains(lonePoint)) {
            pieces.push_back({{{contour.points[lonePoint].at}}, false});
        }
    };
    for (size_t i = 0; i < segments.size(); ++i) {
        if (!goes(segments[i]))
            run.push_back(segments[i].curve);
        else if (i > 0 || !contour.closed)
            finishRun(segments[i].source[0]);
    }
    if (!segments.empty())
        finishRun(segments.back().source[segments.back().curve.degree]);
    return pieces;
}

std::optional<Contour> withoutPoints(const Contour& contour, const std::set<int>& points,
                                     double tolerance)
{
    if (std::ssize(points) == contour.size())
        return std::nullopt;
    std::set<int> doomed = points;
    Contour plain = withoutControls(contour, doomed);
    if (doomed.empty()) {
        const Contour flagged = plain;
        plain.inferSmoothPoints();
        copySmoothness(flagged, plain);
        return plain.points.empty() ? std::nullopt : std::optional(plain);
    }

    std::vector<Segment> segments = plain.segments();
    const auto startStays = [&](const Segment& s) { return !doomed.contains(s.source[0]); };
    const auto first = std::ranges::find_if(segments, startStays);
    if (plain.closed)
        std::ranges::rotate(segments, first);
    else
        segments.erase(segments.begin(), first);
    Chain result;
    Chain run;
    for (const Segment& segment : segments) {
        run.push_back(segment.curve);
        if (doomed.contains(segment.source[segment.curve.degree]))
            continue;
        std::ranges::copy(run.size() == 1 ? run : bridge(run, tolerance),
                          std::back_inserter(result));
        run.clear();
    }
    if (result.empty()) {
        for (int i = 0; i < plain.size(); ++i) {
            if (plain.points[i].isOnCurve() && !doomed.contains(i))
                return Contour{{{plain.points[i].at}}, false};
        }
        return std::nullopt;
    }
    Contour rebuilt = contourOf(result, plain.closed);
    copySmoothness(contour, rebuilt);
    return rebuilt;
}

void movePoints(Contour& contour, const std::set<int>& points, Vector by)
{
    std::set<int> moved = points;
    for (const int i : points) {
        const ContourPoint& point = contour.points[i];
        for (const int near : {contour.step(i, -1), contour.step(i, 1)}) {
            // A quadratic control belongs to two points, so a corner does not own it.
            if (near >= 0 && point.isOnCurve() && !contour.points[near].isOnCurve() &&
                (point.smooth || contour.points[near].kind == PointKind::Cubic))
                moved.insert(near);
        }
    }
    for (const int i : moved)
        contour.points[i].at = contour.points[i].at + by;

    for (int i = 0; i < contour.size(); ++i) {
        int leader = contour.step(i, -1);
        int follower = contour.step(i, 1);
        if (!contour.points[i].smooth || leader < 0 || follower < 0 ||
            (moved.contains(leader) == moved.contains(i) &&
             moved.contains(follower) == moved.contains(i)))
            continue;
        // A line leads a handle; of two handles, the one that moved leads.
        if (contour.points[follower].isOnCurve() ||
            (!contour.points[leader].isOnCurve() && moved.contains(follower)))
            std::swap(leader, follower);
        const bool dragged = points.contains(follower) && !moved.contains(i);
        if (!contour.points[follower].isOnCurve() &&
            (contour.points[leader].isOnCurve() || !dragged))
            turnOpposite(contour.points[follower].at, contour.points[i].at,
                         contour.points[leader].at, dragged);
    }
}

void setSmooth(Contour& contour, int point, bool smooth)
{
    const int before = contour.step(point, -1);
    const int after = contour.step(point, 1);
    ContourPoint& centre = contour.points[point];
    centre.smooth = false;
    if (!smooth || !centre.isOnCurve() || before < 0 || after < 0)
        return;
    ContourPoint& a = contour.points[before];
    ContourPoint& b = contour.points[after];
    if (a.isOnCurve() && b.isOnCurve())
        return;
    centre.smooth = true;
    if (!a.isOnCurve() && !b.isOnCurve()) {
        const Vector between = unit(unit(b.at - centre.at) + unit(centre.at - a.at));
        turnOpposite(a.at, centre.at, centre.at + between, false);
    }
    turnOpposite(b.isOnCurve() ? a.at : b.at, centre.at, b.isOnCurve() ? b.at : a.at, false);
}

Contour ellipseContour(const Box& box)
{
    // The handle length that puts the middle of a quarter on the circle.
    constexpr double handle = 4 * (std::numbers::sqrt2 - 1) / 3;
    const auto place = [&](Vector v) {
        return box.centre() + Vector{v.x * box.size().x / 2, v.y * box.size().y / 2};
    };
    Contour contour;
    Vector radius{1, 0};
    for (int quarter = 0; quarter < 4; ++quarter) {
        const Vector next{-radius.y, radius.x};
        contour.points.push_back({place(radius), PointKind::OnCurve, true});
        contour.points.push_back({place(radius + next * handle), PointKind::Cubic});
        contour.points.push_back({place(next + radius * handle), PointKind::Cubic});
        radius = next;
    }
    return contour;
}

} // namespace zigen
