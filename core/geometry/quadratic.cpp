#include "core/geometry/quadratic.h"

namespace zigen {
namespace {

Point snapped(Point p, Rounding rounding)
{
    return rounding == Rounding::WholeUnits ? rounded(p) : p;
}

/// The control of the one quadratic that has the cubic's directions at both ends.
std::optional<Point> meetingOfTangents(const Curve& cubic)
{
    const auto& p = cubic.points;
    const Vector out = (p[1] == p[0] ? p[2] : p[1]) - p[0];
    const Vector back = (p[2] == p[3] ? p[1] : p[2]) - p[3];
    const double turn = cross(out, back);
    if (turn == 0)
        return lerp(p[0], p[3], 0.5);
    const double reach = cross(p[3] - p[0], back) / turn;
    return reach > 0 ? std::optional(p[0] + out * reach) : std::nullopt;
}

/// One control for each of `count` equal pieces, placed as in fontTools' cu2qu: the first lies on
/// the cubic's starting tangent and the last on its ending one, so smooth joins stay smooth.
std::vector<Point> splineControls(const Curve& cubic, int count)
{
    std::vector<Point> controls;
    if (count == 1) {
        if (const auto control = meetingOfTangents(cubic))
            controls.push_back(*control);
        return controls;
    }
    for (int i = 0; i < count; ++i) {
        const auto p = cubic.part(static_cast<double>(i) / count, (i + 1.0) / count).points;
        controls.push_back(lerp(lerp(p[0], p[1], 1.5), lerp(p[3], p[2], 1.5), i / (count - 1.0)));
    }
    return controls;
}

/// The greatest distance from the spline to the cubic, sampled. Sliding along the curve is no
/// error, so each sample is compared with its foot on the cubic, found by Newton steps.
double splineError(const Curve& cubic, Point start, const std::vector<Point>& controls, Point end)
{
    constexpr int samples = 10;
    const size_t count = controls.size();
    double worst = 0;
    for (size_t i = 0; i < count; ++i) {
        const Curve piece{2,
                          {i == 0 ? start : lerp(controls[i - 1], controls[i], 0.5), controls[i],
                           i + 1 == count ? end : lerp(controls[i], controls[i + 1], 0.5)}};
        for (int k = 1; k <= samples; ++k) {
            const double share = static_cast<double>(k) / samples;
            const Point sample = piece.at(share);
            double t = (static_cast<double>(i) + share) / static_cast<double>(count);
            Vector miss = sample - cubic.at(t);
            double error = miss.length();
            for (int round = 0; round < 2 && error > worst; ++round) {
                const Vector tangent = cubic.derivative(t);
                if (tangent == Vector{})
                    break;
                t = std::clamp(t + dot(miss, tangent) / dot(tangent, tangent), 0.0, 1.0);
                miss = sample - cubic.at(t);
                error = std::min(error, miss.length());
            }
            worst = std::max(worst, error);
        }
    }
    return worst;
}

/// Whether the spline reaches as far as the cubic. A spline can lie close to a cubic all along
/// and still skip a hairpin of it.
bool reachesAsFar(const Curve& cubic, const std::vector<Point>& controls, double tolerance)
{
    Contour spline{{{cubic.start()}}, false};
    for (const Point control : controls)
        spline.points.push_back({control, PointKind::Quadratic});
    spline.points.push_back({cubic.end()});
    const Box reach = spline.bounds().grown(tolerance);
    const Box wanted = cubic.bounds();
    return reach.contains(wanted.min) && reach.contains(wanted.max);
}

/// The controls for each of `cubics`, as many for one as for another.
std::vector<std::vector<Point>> approximate(const std::vector<Curve>& cubics, double tolerance,
                                            Rounding rounding)
{
    constexpr int mostPieces = 64;
    constexpr double samplingMargin = 0.95;
    std::vector<std::vector<Point>> all(cubics.size());
    for (int count = 1, fitting = 0; fitting < std::ssize(cubics); ++count) {
        for (fitting = 0; fitting < std::ssize(cubics); ++fitting) {
            const Curve& cubic = cubics[fitting];
            std::vector<Point>& controls = all[fitting] = splineControls(cubic, count);
            for (Point& control : controls)
                control = snapped(control, rounding);
            if (count < mostPieces &&
                (controls.empty() ||
                 !(splineError(cubic, snapped(cubic.start(), rounding), controls,
                               snapped(cubic.end(), rounding)) <= tolerance * samplingMargin) ||
                 !reachesAsFar(cubic, controls, tolerance)))
                break;
        }
    }
    return all;
}

} // namespace

std::vector<Contour> withQuadraticCurves(std::span<const Contour* const> contours, double tolerance,
                                         Rounding rounding)
{
    const Contour& first = *contours[0];
    std::vector<Contour> results(contours.size(), {{}, first.closed});
    std::vector<Curve> cubics(contours.size(), {3, {}});
    for (Contour& result : results)
        result.points.reserve(first.points.size());
    for (int i = 0; i < first.size(); ++i) {
        if (first.points[i].kind == PointKind::Cubic)
            continue;
        const int next = first.step(i, 1);
        const bool startsCubic = next >= 0 && first.points[next].kind == PointKind::Cubic;
        for (size_t c = 0; c < contours.size(); ++c) {
            const ContourPoint& point = contours[c]->points[i];
            results[c].points.push_back({snapped(point.at, rounding), point.kind, point.smooth});
            for (int k = 0; startsCubic && k <= 3; ++k)
                cubics[c].points[k] = contours[c]->points[first.step(i, k)].at;
        }
        if (!startsCubic)
            continue;
        for (auto result = results.begin();
             const auto& controls : approximate(cubics, tolerance, rounding)) {
            for (const Point control : controls)
                result->points.push_back({control, PointKind::Quadratic});
            ++result;
        }
    }
    return results;
}

Contour withQuadraticCurves(const Contour& contour, double tolerance, Rounding rounding)
{
    return std::move(withQuadraticCurves(std::array{&contour}, tolerance, rounding)[0]);
}

} // namespace zigen
