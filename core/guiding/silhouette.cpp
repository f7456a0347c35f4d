#include "core/guiding/silhouette.h"

#include "core/guiding/blending.h"

namespace zigen {
namespace {

constexpr double stepOfSilhouette = 35;
constexpr double flatnessOfSilhouette = 8;
constexpr double reachOfSilhouette = 170;

std::vector<Point> pointsRound(const Outline& outline)
{
    std::vector<Point> points;
    for (const Contour& contour : outline) {
        for (const ContourPlace& place :
             contour.closed&& contour.size() > 1
                 ? placesRound(contour, stepOfSilhouette, flatnessOfSilhouette)
                 : std::vector<ContourPlace>())
            points.push_back(place.on(contour));
    }
    return points;
}

/// The square of the distance, or `least` if that is more.
double farthestFrom(const std::vector<Point>& some, const std::vector<Point>& others, double least)
{
    // The nearest to one point is near the next too, and one that is near enough ends the search.
    size_t at = 0;
    for (const Point point : some) {
        double nearest = Box::far;
        for (size_t tried = 0; tried < others.size(); ++tried, at = (at + 1) % others.size()) {
            nearest = std::min(nearest, dot(point - others[at], point - others[at]));
            if (nearest <= least)
                break;
        }
        least = std::max(least, nearest);
    }
    return least;
}

} // namespace

Silhouette::Silhouette(const Outline& outline, const std::vector<Track>& from,
                       const std::vector<Track>& to)
    : edge_(pointsRound(outline))
{
    std::ranges::transform(edge_, edge_.begin(), TrackFlow(from, to, reachOfSilhouette));
}

double Silhouette::missOf(const Outline& strokes) const
{
    const std::vector<Point> other = pointsRound(strokes);
    return std::sqrt(farthestFrom(other, edge_, farthestFrom(edge_, other, 0)));
}

} // namespace zigen
