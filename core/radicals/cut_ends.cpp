#include "core/radicals/cut_ends.h"

namespace zigen {
namespace {

constexpr Ems longestReach{0.02};
constexpr Ems straightWithin{0.0012};

/// The sine of the least turn at which a cut is the end of a stroke.
constexpr double leastEndTurn = 0.45;

/// Where a corner goes when its edge runs on in `direction`: at most half way through the ink.
Point reachedInto(const Ink& ink, Point corner, Vector direction, Em em)
{
    const double most = longestReach * em;
    const Point start = corner + direction * (most / 10);
    if (!ink.contains(start))
        return corner;
    const auto hit = ink.castRay(start, direction, 2 * most);
    return corner + rounded(direction * (hit ? (hit->distance + most / 10) / 2 : most));
}

} // namespace

Contour withFinishedCuts(Chain ring, const std::vector<size_t>& cuts, const Ink& ink, Em em)
{
    std::vector<Point> corners;
    for (const size_t index : cuts) {
        Curve& cut = ring[index];
        Curve& before = ring[(index + ring.size() - 1) % ring.size()];
        Curve& after = ring[(index + 1) % ring.size()];
        const Vector along = startDirection(cut);
        Point from = cut.start();
        Point to = cut.end();
        if (cross(endDirection(before), along) > leastEndTurn)
            from = reachedInto(ink, from, endDirection(before), em);
        if (cross(along, startDirection(after)) > leastEndTurn)
            to = reachedInto(ink, to, -startDirection(after), em);
        // Edges that converge would cross, and the loop beyond would cut a hole in the other part.
        if (const double left = dot(to - from, along);
            left < distance(cut.start(), cut.end()) / 4) {
            const double share = 0.75 / (1 - left / distance(cut.start(), cut.end()));
            from = cut.start() + rounded((from - cut.start()) * share);
            to = cut.end() + rounded((to - cut.end()) * share);
        }
        if (dot(to - from, along) > 0 && ink.holds(from, to)) {
            before.points[before.degree] = cut.points[0] = from;
            after.points[0] = cut.points[1] = to;
        }
        corners.insert(corners.end(), {cut.start(), cut.end()});
    }

    Contour contour = contourOf(ring, true);
    for (int i = contour.size() - 1; i >= 0 && contour.size() > 3; --i) {
        const ContourPoint& before = contour.points[contour.step(i, -1)];
        const ContourPoint& after = contour.points[contour.step(i, 1)];
        const Point at = contour.points[i].at;
        if (before.isOnCurve() && after.isOnCurve() &&
            std::ranges::find(corners, at) != corners.end() &&
            distanceToLineSegment(at, before.at, after.at) <= straightWithin * em)
            contour.points.erase(contour.points.begin() + i);
    }
    return contour;
}

} // namespace zigen
