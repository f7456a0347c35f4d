#include "tests/support/shapes.h"

#include "ui/painting/viewport.h"

#include <QPainter>
#include <numbers>

namespace zigen::test {
namespace {

using Edge = std::pair<Point, Point>;

std::vector<Edge> edgesOf(const Outline& outline)
{
    std::vector<Edge> edges;
    for (const Contour& contour : outline) {
        for (const Segment& segment : contour.segments()) {
            const int count = segment.curve.degree == 1 ? 1 : 64;
            for (int i = 0; i < count; ++i)
                edges.emplace_back(segment.curve.at(1.0 * i / count),
                                   segment.curve.at((i + 1.0) / count));
        }
    }
    return edges;
}

double furthestFrom(const std::vector<Edge>& these, const std::vector<Edge>& those)
{
    double furthest = 0;
    size_t last = 0;
    for (const Edge& edge : these) {
        for (const Point p : {edge.first, lerp(edge.first, edge.second, 0.5)}) {
            double nearest = Box::far;
            // Any edge that is near enough settles it, so the search spreads out from the last one.
            const size_t start = last + those.size();
            for (size_t i = 0; i < those.size() && nearest > furthest; ++i) {
                const size_t at = (i % 2 == 0 ? start - i / 2 : start + i / 2 + 1) % those.size();
                const auto& [a, b] = those[at];
                const double t = a == b ? 0 : dot(p - a, b - a) / dot(b - a, b - a);
                if (const double away = distance(p, lerp(a, b, std::clamp(t, 0.0, 1.0)));
                    away < nearest) {
                    nearest = away;
                    last = at;
                }
            }
            furthest = std::max(furthest, nearest);
        }
    }
    return furthest;
}

bool straddles(const Edge& edge, const Edge& line, double depth)
{
    const Vector along = line.second - line.first;
    const double a = cross(along, edge.first - line.first);
    const double b = cross(along, edge.second - line.first);
    return a * b < 0 && std::min(std::abs(a), std::abs(b)) > depth * along.length();
}

} // namespace

Contour rect(double left, double bottom, double right, double top)
{
    return polygon({{left, bottom}, {right, bottom}, {right, top}, {left, top}});
}

Contour polygon(const std::vector<Point>& corners, bool closed)
{
    Contour contour{{}, closed};
    for (const Point corner : corners)
        contour.points.push_back({corner});
    return contour;
}

Contour Dice::blob()
{
    std::vector<PointKind> kinds;
    for (int corners = 4 + below(4); corners > 0; --corners) {
        kinds.push_back(PointKind::OnCurve);
        if (const int shape = below(5); shape == 4)
            kinds.insert(kinds.end(), 2, PointKind::Cubic);
        else
            kinds.insert(kinds.end(), shape, PointKind::Quadratic);
    }
    const Point centre{between(350, 650), between(350, 650)};
    Contour contour;
    for (const PointKind kind : kinds) {
        const double angle =
            2 * std::numbers::pi * contour.size() / static_cast<double>(kinds.size());
        contour.points.push_back(
            {rounded(centre + Vector{std::cos(angle), std::sin(angle)} * between(150, 300)), kind});
    }
    std::ranges::rotate(contour.points, contour.points.begin() + below(contour.size()));
    return contour;
}

double areaOf(const Outline& outline)
{
    double sum = 0;
    for (const Contour& contour : outline)
        sum += contour.area();
    return sum;
}

double distanceBetween(const Outline& a, const Outline& b)
{
    return std::max(furthestFrom(edgesOf(a), edgesOf(b)), furthestFrom(edgesOf(b), edgesOf(a)));
}

double inkDifference(const Outline& a, const Outline& b, const Box& field)
{
    constexpr int side = 512;
    const auto fill = [&](const Outline& outline) {
        QImage image(side, side, QImage::Format_Alpha8);
        image.fill(0);
        QPainter painter(&image);

        painter.fillPath(ui::Viewport::fitting(field, image.rect()).path(outline), Qt::black);
        painter.end();
        return image;
    };
    const QImage first = fill(a);
    const QImage second = fill(b);
    // Only blocks of 2 × 2 count: Qt follows a curve to within a part of a pixel.
    const auto differs = [&](int i) { return first.constBits()[i] != second.constBits()[i]; };
    int different = 0;
    for (int i = 0; i < side * (side - 1) - 1; ++i)
        different +=
            differs(i) && differs(i + 1) && differs(i + side) && differs(i + side + 1) ? 1 : 0;
    return 1.0 * different / (side * side);
}

bool hasCrossing(const Outline& outline, double depth)
{
    std::vector<Edge> edges = edgesOf(outline);
    const auto left = [](const Edge& edge) { return std::min(edge.first.x, edge.second.x); };
    std::ranges::sort(edges, {}, left);
    for (size_t i = 0; i < edges.size(); ++i) {
        const double right = std::max(edges[i].first.x, edges[i].second.x);
        for (size_t k = i + 1; k < edges.size() && left(edges[k]) <= right; ++k) {
            if (straddles(edges[i], edges[k], depth) && straddles(edges[k], edges[i], depth))
                return true;
        }
    }
    return false;
}

} // namespace zigen::test
