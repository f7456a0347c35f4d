#include "core/spines/stroke_ends.h"

#include "core/geometry/cleanup.h"
#include "core/geometry/knife.h"
#include "core/geometry/span.h"
#include "core/spines/bending.h"

namespace zigen {
namespace {

/// In widths: how far from the spine its sides are sought.
constexpr double farthestSide = 1.5;
/// So that ends which are nearly plain count as of one size.
constexpr double reliefOfPlain = 0.5;
/// In font units: the cut leaves no point on an edge that goes straight on.
constexpr double seamTolerance = 0.6;

Affine placingOfEnd(const Spine& spine, size_t end)
{
    const size_t node = spine.nodeOfEnd(end);
    const Vector way =
        onSpine(spine, spine.nodes, static_cast<double>(node)).second * (end == 0 ? -1 : 1);
    return {way.x, way.y, -way.y, way.x, spine.nodes[node].x, spine.nodes[node].y};
}

Chain stretchBetween(const std::vector<Segment>& segments, const LineCrossing& from,
                     const LineCrossing& to)
{
    if (from.segment == to.segment && from.t < to.t)
        return {segments[from.segment].curve.part(from.t, to.t)};
    Chain chain{segments[from.segment].curve.part(from.t, 1)};
    for (size_t i = (from.segment + 1) % segments.size(); i != to.segment;
         i = (i + 1) % segments.size())
        chain.push_back(segments[i].curve);
    chain.push_back(segments[to.segment].curve.part(0, to.t));
    return chain;
}

double farthestFrom(const Chain& one, const Chain& other)
{
    double farthest = 0;
    for (const Curve& curve : one) {
        for (const double t : {0.0, 0.5}) {
            const Point at = curve.at(t);
            double nearest = Box::far;
            for (const Curve& each : other) {
                for (const double from : {0.0, 0.25, 0.5, 0.75})
                    nearest = std::min(
                        nearest, distanceToLineSegment(at, each.at(from), each.at(from + 0.25)));
            }
            farthest = std::max(farthest, nearest);
        }
    }
    return farthest;
}

} // namespace

std::optional<CutStroke> cutAcross(const Spine& spine, size_t end, double depth)
{
    const Affine placing = placingOfEnd(spine, end);
    const Outline turned = transformed({spine.contour}, *placing.inverted());
    const double reach = farthestSide * spine.ends.at(end).width;
    const std::vector<LineCrossing> crossings =
        crossingsOfLine(turned, {-depth, -reach}, {-depth, reach});
    const auto left =
        std::ranges::find_if(crossings, [](const LineCrossing& c) { return c.at.y > 0; });
    if (left == crossings.begin() || left == crossings.end())
        return std::nullopt;
    const std::vector<Segment> segments = turned.front().segments();
    return CutStroke{stretchBetween(segments, *std::prev(left), *left),
                     stretchBetween(segments, *left, *std::prev(left)), placing};
}

double reliefOf(const Spine& spine, size_t end)
{
    const Affine back = *placingOfEnd(spine, end).inverted();
    const double width = spine.ends.at(end).width;
    Span across{-width / 2, width / 2};
    for (const Spine::Rib& rib : spine.ribs) {
        if (const double y = back(rib.place.on(spine.contour)).y;
            rib.node == static_cast<double>(spine.nodeOfEnd(end)))
            across = across.joined({y, y});
    }
    return across.length() - (1 - reliefOfPlain) * width;
}

Chain fittedEnd(const Chain& end, double scale, const CutStroke& into)
{
    const Span from{end.front().start().y, end.back().end().y};
    const Span to{into.end.front().start().y, into.end.back().end().y};
    Chain fitted = end;
    for (Curve& curve : fitted) {
        for (Point& point : curve.points) {
            const double within = std::clamp(point.y, from.low, from.high);
            point = {point.x * scale, to.low + (within - from.low) * to.length() / from.length() +
                                          (point.y - within) * scale};
        }
    }
    fitted.front().points[0] = into.rest.back().end();
    fitted.back().points.at(fitted.back().degree) = into.rest.front().start();
    return fitted;
}

double distanceBetweenEnds(const Chain& a, const Chain& b)
{
    return std::max(farthestFrom(a, b), farthestFrom(b, a));
}

Contour withEnd(const CutStroke& stroke, const Chain& end)
{
    Chain ring = end;
    ring.insert(ring.end(), stroke.rest.begin(), stroke.rest.end());
    Contour contour =
        simplified(transformed({contourOf(ring, true)}, stroke.placing).front(), seamTolerance);
    for (ContourPoint& point : contour.points)
        point.at = rounded(point.at);
    return contour;
}

} // namespace zigen
