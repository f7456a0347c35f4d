// A corner is an open path that is drawn round its origin. It is turned to suit the two sides that
// meet at the node, those are cut back as far as it reaches, and its ends are put on them. A cap
// is turned in the same way, but keeps its shape: the side after it comes to its end.

#include "core/formats/glyphs/corner_components.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/open_corners.h"
#include "core/model/glyph_rules.h"
#include <numbers>

namespace zigen {
namespace {

struct HostSide {
    Curve curve;
    /// The number of the point that it starts at, for as long as that is there.
    int start = -1;
};

struct Reach {
    double t = 0;
    Point at;
    bool isAcross = false;
};

/// Where a curve is so far from its start. If it ends sooner, it is taken to go straight on.
Reach reachOf(const Curve& curve, double length)
{
    const double chord = distance(curve.start(), curve.end());
    if (chord <= length)
        return {1, curve.end() + endDirection(curve) * (length - chord)};
    double low = 0;
    double high = 1;
    for (int step = 0; step < 30; ++step)
        (distance(curve.start(), curve.at((low + high) / 2)) < length ? low : high) =
            (low + high) / 2;
    return {high, curve.at(high)};
}

/// Where a corner's path, which starts with `tip`, meets a side. A tip that runs across the side is
/// lengthened or cut to it. One that runs along it goes as far from the node as it was drawn.
Reach meetingOf(const Curve& tip, const Curve& side, double length)
{
    constexpr double leastSine = 0.5;
    const Vector way = startDirection(tip) * (2 * length);
    const auto crossing = crossingOf(side, {1, {tip.start() - way, tip.start() + way}});
    if (crossing && std::abs(cross(unit(way), unit(side.derivative(crossing->first)))) > leastSine)
        return {crossing->first, side.at(crossing->first), true};
    return reachOf(side, length);
}

/// The turn from `drawn` to the way that `side` goes, as far as `length` along it.
double turnTo(Vector drawn, const Curve& side, double length)
{
    const Vector way = length < 1 ? startDirection(side) : reachOf(side, length).at - side.start();
    return turnBetween(drawn, way);
}

/// Its handle goes along.
void moveStartTo(Curve& curve, Point to)
{
    if (curve.degree == 3)
        curve.points[1] = curve.points[1] + (to - curve.start());
    curve.points[0] = to;
}

/// A tip that runs along its side swings round the node, so that it still joins the side smoothly.
Curve tipOnSide(Curve tip, const Reach& meeting, Point node)
{
    if (!meeting.isAcross) {
        const Affine swing = Affine::translation(node - Point()) *
                             Affine::rotation(turnBetween(tip.start() - node, meeting.at - node)) *
                             Affine::translation(Point() - node);
        for (int i = 0; i < (tip.degree == 3 ? 2 : 1); ++i)
            tip.points.at(i) = swing(tip.points.at(i));
    }
    moveStartTo(tip, meeting.at);
    return tip;
}

/// Scales a cap, in both directions alike, to be as wide as the end of its stroke.
void fitCap(Outline& drawing, Vector scale, double width)
{
    drawing = transformed(drawing, Affine::scaling(1 / std::abs(scale.x), 1 / std::abs(scale.y)));
    const double drawn = std::abs(
        cross(drawing[0].points.back().at - Point(), unit(drawing[0].points.front().at - Point())));
    if (drawn >= 1)
        drawing = transformed(drawing, Affine::scaling(width / drawn, width / drawn));
}

/// What is left of a side past a place on it, starting from `from`.
Curve sideBeyond(const Curve& side, double t, Point from)
{
    if (t >= 1)
        return {1, {from, side.end()}};
    Curve rest = side.split(t).second;
    moveStartTo(rest, from);
    return rest;
}

/// `drawing` is scaled, and has its origin at zero. Its other contours are placed too.
bool insertCorner(std::vector<HostSide>& host, const CornerUse& use, Outline& drawing)
{
    const auto found = std::ranges::find(host, use.point, &HostSide::start);
    if (found == host.end() || host.size() < 3 || drawing.empty() || drawing[0].size() < 2 ||
        drawing[0].closed)
        return false;
    const auto at = static_cast<size_t>(found - host.begin());
    HostSide& before = host[(at + host.size() - 1) % host.size()];
    HostSide& after = host[(at + (use.isCap ? 1 : 0)) % host.size()];
    const Point node = found->curve.start();
    const Curve back = before.curve.part(1, 0);
    if (use.isCap && use.fits && use.scale.x * use.scale.y != 0)
        fitCap(drawing, use.scale, distance(node, found->curve.end()));
    const Vector first = drawing[0].points.front().at - Point();
    const Vector last = drawing[0].points.back().at - Point();
    const double reach = use.isCap ? std::abs(dot(last, unit(first))) : last.length();
    const double toPrevious =
        turnTo(first.length() == 0 ? Vector{0, 1} : first, back, first.length());
    const double toNext = turnTo(use.isCap            ? first
                                 : last.length() == 0 ? Vector{1, 0}
                                                      : last,
                                 after.curve, reach);
    const double turn = use.alignment == CornerAlignment::ToNext       ? toNext
                        : use.alignment == CornerAlignment::ToPrevious ? toPrevious
                        : use.alignment == CornerAlignment::Between
                            ? toNext + std::remainder(toPrevious - toNext, 2 * std::numbers::pi) / 2
                            : 0;
    drawing = transformed(drawing, Affine::translation(node - Point()) * Affine::rotation(turn));
    Chain path = chainOf(drawing[0]);
    drawing.erase(drawing.begin());
    if (path.empty())
        return false;
    const Reach in = meetingOf(path.front(), back, first.length());
    const Reach out = meetingOf(path.back().part(1, 0), after.curve, reach);
    path.front() = tipOnSide(path.front(), in, node);
    if (!use.isCap)
        path.back() = tipOnSide(path.back().part(1, 0), out, node).part(1, 0);
    before.curve = sideBeyond(back, in.t, in.at).part(1, 0);
    after = {sideBeyond(after.curve, out.t, path.back().end())};
    auto place = use.isCap ? host.erase(found) : found;
    for (const Curve& curve : path)
        place = host.insert(place, {curve}) + 1;
    return true;
}

} // namespace

QStringList insertCorners(SourceLayer& layer,
                          const std::function<const SourceLayer*(const QString&)>& drawingOf)
{
    QStringList failed;
    std::map<size_t, std::vector<HostSide>> hosts;
    size_t points = 0;
    for (const CornerUse& use : layer.corners) {
        const auto [host, isNew] = hosts.try_emplace(use.contour);
        if (const Contour& contour = layer.contours[use.contour]; isNew && contour.closed) {
            for (const Segment& segment : contour.segments())
                host->second.push_back({segment.curve, segment.source[0]});
        }
        Outline drawing;
        if (const SourceLayer* drawn = drawingOf(use.name); drawn && points < mostPoints) {
            const auto origin = std::ranges::find(drawn->anchors, "origin", &Anchor::name);
            drawing = transformed(
                drawn->contours,
                Affine::scaling(use.scale.x, use.scale.y) *
                    Affine::translation(Point() -
                                        (origin == drawn->anchors.end() ? Point() : origin->at)));
            points += pointCount(drawing);
            for (const Anchor& anchor : drawn->anchors) {
                if (anchor.name == "left" || anchor.name == "right")
                    failed << use.name + '/' + anchor.name;
            }
        }
        if (insertCorner(host->second, use, drawing))
            layer.contours.insert(layer.contours.end(), drawing.begin(), drawing.end());
        else
            failed << use.name;
    }
    for (const auto& [index, host] : hosts) {
        // No curve is dropped, so that the masters keep the same points.
        Contour contour{{}, true};
        for (const HostSide& side : host) {
            for (int i = 0; i < side.curve.degree; ++i)
                contour.points.push_back({rounded(side.curve.points.at(i)),
                                          i == 0                   ? PointKind::OnCurve
                                          : side.curve.degree == 3 ? PointKind::Cubic
                                                                   : PointKind::Quadratic});
        }
        contour.inferSmoothPoints();
        if (!host.empty())
            layer.contours[index] = contour;
    }
    return failed;
}

} // namespace zigen
