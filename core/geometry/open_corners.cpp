#include "core/geometry/open_corners.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// In font units.
constexpr double crossingAccuracy = 0.01;
constexpr int mostCrossingChords = 64;

/// Each is the share of a side that lies beyond the crossing.
bool isOvershoot(double a, double b)
{
    const auto [less, more] = std::minmax(a, b);
    return less > 0.001 && (more < 0.5 || (less < 0.3 && more < 0.99));
}

} // namespace

std::optional<std::pair<double, double>> crossingOf(const Curve& a, const Curve& b)
{
    if (!a.bounds().intersects(b.bounds()))
        return std::nullopt;
    const auto stepsOf = [](const Curve& curve) {
        return std::clamp(curve.chordCount(crossingAccuracy), 1, mostCrossingChords);
    };
    const int m = stepsOf(a);
    const int n = stepsOf(b);
    std::vector<Point> along;
    for (int k = 0; k <= n; ++k)
        along.push_back(b.at(1.0 * k / n));
    for (int i = 0; i < m; ++i) {
        const Point from = a.at(1.0 * i / m);
        const Vector u = a.at((i + 1.0) / m) - from;
        for (int k = 0; k < n; ++k) {
            const Vector v = along[k + 1] - along[k];
            const double s = cross(along[k] - from, v) / cross(u, v);
            const double t = cross(along[k] - from, u) / cross(u, v);
            if (s >= 0 && s <= 1 && t >= 0 && t <= 1)
                return std::pair((i + s) / m, (k + t) / n);
        }
    }
    return std::nullopt;
}

void eraseOpenCorners(Contour& contour)
{
    Chain chain = contour.closed ? chainOf(contour) : Chain();
    const size_t count = chain.size();
    for (size_t i = 0; i < chain.size() && chain.size() > 3; ++i) {
        const Curve bridge = chain[i];
        Curve& in = chain[(i + chain.size() - 1) % chain.size()];
        Curve& out = chain[(i + 1) % chain.size()];
        const auto isRight = [&](Point point) {
            return cross(bridge.end() - bridge.start(), point - bridge.start()) < 0;
        };
        if (bridge.degree != 1 || !isRight(in.points[in.degree - 1]) || !isRight(out.points[1]))
            continue;
        if (const auto at = crossingOf(in, out); at && isOvershoot(1 - at->first, at->second)) {
            in = in.split(at->first).first;
            out = out.split(at->second).second;
            out.points[0] = in.end();
            chain.erase(chain.begin() + static_cast<ptrdiff_t>(i--));
        }
    }
    if (chain.size() < count)
        contour = contourOf(chain, true);
}

} // namespace zigen
