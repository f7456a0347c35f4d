#include "core/guiding/rounding.h"

namespace zigen {
namespace {

constexpr double reachOfNotch = 3;

} // namespace

void roundStroke(Contour& contour)
{
    std::array<std::pair<double, double>, 2> longest{};
    for (int i = 0; i < contour.size(); ++i) {
        const Point at = contour.points[i].at;
        const Vector leg = contour.points[(i + 1) % contour.size()].at - at;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            auto& best = longest.at(static_cast<size_t>(axis));
            if (std::abs(leg[axis]) < 1e-6)
                best = std::max(best, {leg.length(), std::round(at[axis]) - at[axis]});
        }
    }
    for (ContourPoint& point : contour.points)
        point.at = rounded(point.at + Vector{longest[0].second + 1e-4, longest[1].second + 1e-4});
}

void makeFlush(Contour& own, const Contour& host, double reach)
{
    for (int i = 0; i < own.size(); ++i) {
        Point& a = own.points[i].at;
        Point& b = own.points[(i + 1) % own.size()].at;
        const Axis axis = std::abs(a.x - b.x) < std::abs(a.y - b.y) ? Axis::X : Axis::Y;
        const bool isSquare = std::abs((a - b)[axis]) <= reach / 2 && own.points[i].isOnCurve() &&
                              own.points[(i + 1) % own.size()].isOnCurve();
        const Axis along = otherAxis(axis);
        for (int k = 0; k < host.size() && isSquare; ++k) {
            const Point p = host.points[k].at;
            const Point q = host.points[(k + 1) % host.size()].at;
            const double run = (q - p)[along];
            // An end that falls short at a corner leaves a notch, which nobody means.
            const bool isShort =
                cross(q - p, a - p) > 0 && std::min((a - p)[along] * run, (q - b)[along] * run) < 0;
            const double most = isShort ? reachOfNotch * reach : reach;
            if (p[axis] == q[axis] && std::abs(p[axis] - a[axis]) <= most &&
                run * (b - a)[along] > 0 && std::abs(run) > distance(a, b) &&
                distance(a, b) < own.bounds().size()[axis] &&
                Box::spanning(a, b).grown(most).intersects(Box::spanning(p, q)))
                a[axis] = b[axis] = p[axis];
        }
    }
}

} // namespace zigen
