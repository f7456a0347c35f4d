// Clipper can leave a seam where polygons share an edge. A seam is an edge that is run both ways,
// so its result is taken apart into edges, such pairs are dropped, and the rest are linked again.

#include "core/geometry/polygon_union.h"

#include "core/base/error.h"
#include "core/geometry/curve_chain.h"

#include <clipper.hpp>
#include <map>

namespace zigen {
namespace {

using GridEdges = std::multimap<GridPoint, GridPoint>;

Point placeOf(GridPoint p)
{
    return {static_cast<double>(p.x), static_cast<double>(p.y)};
}

std::vector<GridPolygon> clipperUnion(const std::vector<GridPolygon>& polygons, FillRule rule)
{
    constexpr std::array rules{ClipperLib::pftNonZero, ClipperLib::pftEvenOdd,
                               ClipperLib::pftPositive};
    ClipperLib::Paths paths;
    for (const GridPolygon& polygon : polygons) {
        ClipperLib::Path& path = paths.emplace_back();
        for (const GridPoint& p : polygon)
            path.emplace_back(p.x, p.y);
    }
    ClipperLib::Clipper clipper(ClipperLib::ioPreserveCollinear);
    std::vector<GridPolygon> united;
    if (!clipper.AddPaths(paths, ClipperLib::ptSubject, true))
        return united;
    if (!clipper.Execute(ClipperLib::ctUnion, paths, rules.at(static_cast<size_t>(rule))))
        throw Error(Message::tr("The overlap could not be worked out."));
    for (const ClipperLib::Path& path : paths) {
        GridPolygon& polygon = united.emplace_back();
        for (const ClipperLib::IntPoint& p : path)
            polygon.push_back({p.X, p.Y});
    }
    return united;
}

/// The ends of an edge, and between them the vertices that lie on it.
GridPolygon stopsAlong(GridPoint from, GridPoint to, const std::set<GridPoint>& vertices)
{
    const Point a = placeOf(from);
    const Point b = placeOf(to);
    GridPolygon stops{from, to};
    const auto last = vertices.upper_bound({std::max(from.x, to.x), INT64_MAX});
    for (auto v = vertices.lower_bound({std::min(from.x, to.x), INT64_MIN}); v != last; ++v) {
        const Point p = placeOf(*v);
        if (dot(p - a, b - p) > 0 && distanceToLineSegment(p, a, b) < gridSlack / 2)
            stops.push_back(*v);
    }
    std::ranges::sort(stops, {}, [&](GridPoint p) { return dot(placeOf(p) - a, b - a); });
    return stops;
}

GridEdges edgesWithoutSeams(const std::vector<GridPolygon>& polygons)
{
    std::set<GridPoint> vertices;
    for (const GridPolygon& polygon : polygons)
        vertices.insert(polygon.begin(), polygon.end());
    GridEdges edges;
    for (const GridPolygon& polygon : polygons) {
        for (size_t i = 0; i < polygon.size(); ++i) {
            const GridPolygon stops =
                stopsAlong(polygon[i], polygon[(i + 1) % polygon.size()], vertices);
            for (size_t k = 1; k < stops.size(); ++k) {
                const auto [first, last] = edges.equal_range(stops[k]);
                const auto back =
                    std::ranges::find(first, last, stops[k - 1], &GridEdges::value_type::second);
                if (back != last)
                    edges.erase(back);
                else if (stops[k - 1] != stops[k])
                    edges.emplace(stops[k - 1], stops[k]);
            }
        }
    }
    return edges;
}

/// Takes one loop out of `edges`. At a fork it turns furthest left, and so keeps to its own ink.
GridPolygon takeLoop(GridEdges& edges)
{
    GridPolygon loop;
    const auto start = edges.begin();
    for (auto edge = start; loop.empty() || edge != start;) {
        const auto [from, to] = *edge;
        loop.push_back(from);
        if (edge != start)
            edges.erase(edge);
        const Vector in = placeOf(to) - placeOf(from);
        const auto [first, last] = edges.equal_range(to);
        edge = std::ranges::max_element(first, last, {}, [&](const auto& next) {
            return turnBetween(in, placeOf(next.second) - placeOf(next.first));
        });
    }
    edges.erase(start);
    return loop;
}

} // namespace

std::vector<GridPolygon> unitePolygons(const std::vector<GridPolygon>& polygons, FillRule rule)
{
    // As many edges leave each vertex as reach it, so every loop finds its way back.
    GridEdges edges = edgesWithoutSeams(clipperUnion(polygons, rule));
    std::vector<GridPolygon> loops;
    while (!edges.empty())
        loops.push_back(takeLoop(edges));
    return loops;
}

} // namespace zigen
