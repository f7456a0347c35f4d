#include "core/formats/ufo/raised_contour.h"

namespace zigen {
namespace {

/// By `PointKind`.
const QString kindLetters = "oqc";

constexpr double pointSteps = 1e4;
constexpr double controlSteps = 1e6;

Point roundedTo(Point p, double steps)
{
    return {std::round(p.x * steps) / steps, std::round(p.y * steps) / steps};
}

} // namespace

QString patternOf(const Contour& contour)
{
    QString pattern;
    for (const ContourPoint& point : contour.points)
        pattern += kindLetters[static_cast<int>(point.kind)];
    return pattern.contains('q') ? pattern : QString();
}

Contour raised(Contour contour)
{
    if (patternOf(contour).isEmpty())
        return contour;
    for (ContourPoint& point : contour.points)
        point.at = roundedTo(point.at, pointSteps);
    Contour cubic{{}, contour.closed};
    for (const auto& [curve, source] : contour.segments()) {
        cubic.points.push_back({roundedTo(curve.start(), controlSteps), PointKind::OnCurve,
                                source[0] == Segment::implied || contour.points[source[0]].smooth});
        for (int i = 1; i < 3 && curve.degree > 1; ++i)
            cubic.points.push_back(
                {roundedTo(curve.raised().points[i], controlSteps), PointKind::Cubic});
    }
    if (!contour.closed)
        cubic.points.push_back(contour.points.back());
    return cubic;
}

Contour lowered(const Contour& cubic, const QString& pattern)
{
    Contour contour{{}, cubic.closed};
    for (const QChar letter : pattern)
        contour.points.push_back(
            {{}, static_cast<PointKind>(std::max<qsizetype>(0, kindLetters.indexOf(letter)))});
    if (pattern.isEmpty() || !contour.isWellFormed())
        return cubic;
    const std::vector<Segment> wanted = contour.segments();
    const std::vector<Segment> found = cubic.segments();
    for (size_t i = 0; i < std::min(wanted.size(), found.size()); ++i) {
        const int degree = wanted[i].curve.degree;
        const auto& [curve, source] = found[i];
        for (int k = 0; k <= degree && curve.degree == (degree == 1 ? 1 : 3); ++k) {
            if (wanted[i].source[k] == Segment::implied)
                continue;
            ContourPoint& point = contour.points[wanted[i].source[k]];
            if (point.kind == PointKind::Quadratic)
                point.at = roundedTo(lerp(curve.start(), curve.points[1], 1.5), pointSteps);
            else
                point = cubic.points[source[k == degree ? curve.degree : k]];
        }
    }
    return contour.isWellFormed() && raised(contour) == cubic ? contour : cubic;
}

} // namespace zigen
