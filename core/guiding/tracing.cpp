#include "core/guiding/tracing.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/span.h"
#include "core/spines/bending.h"
#include "core/spines/middle_line.h"
#include "core/spines/stroke_ends.h"

namespace zigen {
namespace {

/// A stroke that is no longer, or has an arm no longer, turns only into its serif.
constexpr double longestUnbent = 270;
constexpr double longestNibOfTrack = 95;
constexpr double longestShortStem = 340;
/// Each side of a stem is upright for this share of its height.
constexpr double sineOfStemSide = 0.07;
constexpr double shareOfStemSide = 0.25;
constexpr double longestHookOfTrack = 380;
constexpr double cosineOfRoundTurn = 0.7;
constexpr double shortestDrop = 38;
constexpr double flatnessOfPost = 2;

constexpr double branchStep = 14;
/// Ink that reaches so far beyond the side of a stroke is another stroke.
constexpr double shortestBranch = 90;
/// A stroke that seems plain is not, if it has a spur longer than this.
constexpr double longestSpur = 110;
/// The way through fused strokes leaves one for another where it turns by the angle of this cosine,
/// within twice this length.
constexpr double cosineOfFork = 0.75;
constexpr double armOfFork = 70;

/// One stroke goes on as another if their tips are so near, and turn by less than this cosine.
constexpr double reachOfJoining = 62;
constexpr double cosineOfJoining = 0.82;

/// Evenly along a line of any points.
Track::Points pointsAlong(const std::vector<Point>& line)
{
    MiddleLine even;
    for (const Point at : line)
        even.stations.push_back(
            {at, even.stations.empty()
                     ? 0
                     : even.length() + 1e-6 + distance(even.stations.back().at, at)});
    Track::Points points;
    for (size_t i = 0; i < Track::count; ++i)
        points[i] = even.at(even.length() * static_cast<double>(i) / Track::lastPoint).at;
    return points;
}

/// A plain stroke, in the way that it is likeliest to have been written.
Track trackAlong(const std::vector<Point>& line, double width)
{
    const Track track{pointsAlong(line), width, {{{width}, {width}}}};
    const Vector run = track.chord();
    return (std::abs(run.x) > 3 * std::abs(run.y) ? run.x < 0 : run.y > 0) ? track.reversed()
                                                                           : track;
}

void addStretches(const MiddleLine& line, Span span, std::vector<Track>& tracks)
{
    std::pair<double, double> sharpest(cosineOfFork, 0);
    std::vector<Point> points;
    std::vector<double> widths;
    for (const auto& [at, along, width] : line.stations) {
        if (!span.contains(along))
            continue;
        points.push_back(at);
        widths.push_back(width);
        if (std::min(along - span.low, span.high - along) > longestNibOfTrack)
            sharpest = std::min(sharpest, {dot(unit(at - line.at(along - armOfFork).at),
                                               unit(line.at(along + armOfFork).at - at)),
                                           along});
    }
    if (sharpest.first < cosineOfFork) {
        addStretches(line, {span.low, sharpest.second}, tracks);
        addStretches(line, {sharpest.second, span.high}, tracks);
    } else if (points.size() > 1) {
        std::ranges::sort(widths);
        tracks.emplace_back(trackAlong(points, widths[widths.size() / 2])).isFused = true;
    }
}

/// The longest path through a polygon, and then the same for each piece that it leaves out.
void addBranches(const std::vector<Point>& polygon, std::vector<Track>& tracks, int depth)
{
    if (polygon.size() < 4 || depth > 3)
        return;
    const MiddleLine line = middleLineOf(polygon);
    if (line.stations.size() < 2 || line.length() <= 0)
        return;
    addStretches(line, {0, line.length()}, tracks);
    const double width = tracks.empty() ? 0 : std::ranges::max(tracks, {}, &Track::width).width;
    const auto offAt = [&](size_t i) {
        i %= polygon.size();
        return distance(polygon[i], line.at(line.alongOf[i]).at);
    };
    for (size_t first = 0; first < polygon.size(); ++first) {
        if (offAt(first) > width || offAt(first + 1) <= width)
            continue;
        std::vector<Point> branch{polygon[first]};
        double reach = 0;
        for (size_t i = first + 1; branch.size() == 1 || offAt(i - 1) > width; ++i) {
            branch.push_back(polygon[i % polygon.size()]);
            reach = std::max(reach, offAt(i));
        }
        if (reach > width / 2 + shortestBranch)
            addBranches(branch, tracks, depth + 1);
    }
}

/// A line that a stroke is taken to lie along.
struct StrokeAxis {
    Point middle;
    Vector way;
};

/// The one on which its edge spreads most.
StrokeAxis widestAxisOf(const std::vector<Point>& edge)
{
    Vector mean;
    for (const Point at : edge)
        mean = mean + (at - Point()) * (1 / static_cast<double>(edge.size()));
    Vector doubled;
    for (const Point at : edge) {
        const Vector off = at - (Point() + mean);
        doubled = doubled + Vector{off.x * off.x - off.y * off.y, 2 * off.x * off.y};
    }
    const double angle = std::atan2(doubled.y, doubled.x) / 2;
    return {Point() + mean, trackAlong({{}, {std::cos(angle), std::sin(angle)}}, 0).chord()};
}

/// A short stem is mostly serif and foot, which lead its middle line astray. Its sides tell it.
std::optional<StrokeAxis> stemAxisOf(const std::vector<Point>& edge)
{
    std::array<double, 2> lengths{};
    std::array<double, 2> sides{};
    Point from = edge.back();
    for (const Point to : edge) {
        if (const Vector leg = to - from; std::abs(leg.x) < sineOfStemSide * std::abs(leg.y)) {
            lengths.at(leg.y > 0 ? 1 : 0) += std::abs(leg.y);
            sides.at(leg.y > 0 ? 1 : 0) += std::abs(leg.y) * to.x;
        }
        from = to;
    }
    const auto [lowest, highest] = std::ranges::minmax(edge, {}, &Point::y);
    if (std::ranges::min(lengths) <= shareOfStemSide * (highest.y - lowest.y))
        return std::nullopt;
    const Span body{sides[0] / lengths[0], sides[1] / lengths[1]};
    const double x = (body.low + body.high) / 2;
    if (body.length() > (highest.y - lowest.y) / 2 ||
        std::max(std::abs(lowest.x - x), std::abs(highest.x - x)) > 0.8 * body.length())
        return std::nullopt;
    return StrokeAxis{{x, (lowest.y + highest.y) / 2}, {0, -1}};
}

std::vector<Point> edgeOf(const Spine& spine)
{
    std::vector<Point> edge;
    edge.reserve(spine.ribs.size());
    for (const Spine::Rib& rib : spine.ribs)
        edge.push_back(rib.place.on(spine.contour));
    return edge;
}

void straighten(Spine& spine, const std::vector<Point>& edge, const StrokeAxis& axis)
{
    const auto [middle, way] = axis;
    Span extent{0, 0};
    for (const Point at : edge)
        extent = extent.joined({dot(at - middle, way), dot(at - middle, way)});
    spine.nodes = {middle + way * extent.low, middle + way * extent.high};
    spine.isCorner = {true, true};
    spine.ends.fill({extent.length() / 3, spine.width});
    spine.bow = 0;
    for (size_t i = 0; i < edge.size(); ++i)
        spine.ribs[i].node =
            std::clamp(3 * dot(edge[i] - spine.nodes[0], way) / extent.length() - 1, 0.0, 1.0);
}

std::vector<Point> stretchOf(const Track& track, int index)
{
    std::vector<Point> points;
    for (size_t i = 0; i < Track::count; ++i)
        points.push_back(
            track.at((index + static_cast<double>(i) / Track::lastPoint) / (track.corners + 1)));
    return points;
}

/// A turn may have been too round to count as a corner.
void addPieces(const std::vector<Point>& line, double width, std::vector<Track>& pieces)
{
    std::pair<double, size_t> sharpest(cosineOfRoundTurn, 0);
    for (size_t i = 2; i + 2 < line.size(); ++i)
        sharpest =
            std::min(sharpest, {dot(unit(line[i] - line[i - 2]), unit(line[i + 2] - line[i])), i});
    const auto turn = line.begin() + static_cast<ptrdiff_t>(sharpest.second);
    if (turn != line.begin())
        pieces.push_back(trackAlong({line.begin(), turn + 1}, width));
    pieces.push_back(trackAlong({turn, line.end()}, width));
}

/// No stroke goes up to the right and then down again: these are the legs of 木, in one piece.
bool areTwoSweeps(const std::vector<Track>& pieces)
{
    const auto fallOf = [](const Track& piece) { return unit(piece.chord()); };
    return pieces.size() == 2 && distance(pieces[0].tip(0), pieces[1].tip(0)) < reachOfJoining &&
           fallOf(pieces[0]).x * fallOf(pieces[1]).x < -0.1 &&
           std::max(fallOf(pieces[0]).y, fallOf(pieces[1]).y) < -0.35;
}

/// The sides of a flat 冖 are too short to have been split from its bar.
void addDrops(const Spine& spine, std::vector<Track>& tracks)
{
    const Track bar = tracks.front();
    for (size_t end = 0; end < 2 && bar.corners == 0 &&
                         (bar.type == StrokeType::Heng || bar.type == StrokeType::HengGou);
         ++end) {
        const Point top = bar.tip(end) - bar.outwards(end) * (bar.width / 2);
        double depth = 0;
        for (const Spine::Rib& rib : spine.ribs) {
            if (rib.node == static_cast<double>(spine.nodeOfEnd(end)))
                depth = std::max(depth, top.y - rib.place.on(spine.contour).y);
        }
        if (bar.ends.at(end).hook == Vector() && depth > bar.width / 2 + shortestDrop)
            tracks.push_back(
                trackAlong({top + Vector{0, bar.width / 2}, top - Vector{0, depth}}, bar.width));
    }
}

/// And so may be those of a flat 山, which are told from a serif by their flat tops.
void addPosts(const Spine& spine, std::vector<Track>& tracks)
{
    const Track bar = tracks.front();
    for (size_t end = 0; end < 2 && bar.type == StrokeType::Heng; ++end) {
        std::vector<Point> edge;
        for (const Spine::Rib& rib : spine.ribs) {
            if (rib.node == static_cast<double>(spine.nodeOfEnd(end)))
                edge.push_back(rib.place.on(spine.contour));
        }
        const double highest = edge.empty() ? -Box::far : std::ranges::max(edge, {}, &Point::y).y;
        Box top;
        for (const Point at : edge) {
            if (at.y > highest - flatnessOfPost)
                top.add(at);
        }
        if (highest > bar.tip(end).y + bar.width / 2 + shortestDrop &&
            top.size().x > 0.85 * bar.width)
            tracks.push_back(trackAlong(
                {{top.centre().x, highest}, {top.centre().x, bar.tip(end).y - bar.width / 2}},
                top.size().x));
    }
}

} // namespace

std::optional<Spine> plainSpine(const Contour& contour)
{
    std::optional<Spine> spine = findSpine(contour, trackEm);
    const double size = contour.bounds().size().length();
    if (!spine || size > longestShortStem)
        return spine;
    const std::vector<Point>& nodes = spine->nodes;
    const bool turns = std::ranges::count(spine->isCorner, true) > 2;
    const bool isUpright = nodes.size() == 2 && nodes[0].x == nodes[1].x;
    const bool isHooked = spine->ends[0].hook != Vector() || spine->ends[1].hook != Vector();
    const std::vector<Point> edge = edgeOf(*spine);
    if (turns && std::min(distance(nodes[0], nodes[1]),
                          distance(nodes[nodes.size() - 2], nodes.back())) >= longestNibOfTrack)
        return spine;
    if (const auto stem = isUpright || isHooked ? std::nullopt : stemAxisOf(edge))
        straighten(*spine, edge, *stem);
    else if (turns && size <= longestUnbent)
        straighten(*spine, edge, widestAxisOf(edge));
    return spine;
}

Track trackOf(const Spine& spine, const std::vector<Point>& nodes)
{
    std::vector<size_t> corners;
    for (size_t i = 0; i < nodes.size(); ++i) {
        if (spine.isCorner[i])
            corners.push_back(i);
    }
    const auto stretches = static_cast<double>(corners.size() - 1);
    Track track{{}, spine.width, {}, static_cast<int>(corners.size()) - 2, typeOf(spine, trackEm)};
    for (size_t i = 0; i < Track::count; ++i) {
        const double place = stretches * static_cast<double>(i) / Track::lastPoint;
        const size_t stretch = std::min(static_cast<size_t>(place), corners.size() - 2);
        const auto legAfter = [&](size_t node) {
            return distance(spine.nodes[node], spine.nodes[node + 1]);
        };
        double along = 0;
        for (size_t node = corners[stretch]; node < corners[stretch + 1]; ++node)
            along += legAfter(node) * (place - static_cast<double>(stretch));
        size_t node = corners[stretch];
        for (; node + 1 < corners[stretch + 1] && along > legAfter(node); ++node)
            along -= legAfter(node);
        track.points[i] =
            onSpine(spine, nodes, static_cast<double>(node) + along / legAfter(node)).first;
    }
    for (const size_t end : {0U, 1U}) {
        const Spine::End& own = spine.ends.at(end);
        const bool isHooked = own.hook != Vector();
        track.ends.at(end) = {own.width, isHooked ? 0 : reliefOf(spine, end) - own.width / 2,
                              own.hook};
    }
    return track;
}

std::vector<Track> tracksIn(const Contour& contour)
{
    if (const auto spine = plainSpine(contour)) {
        std::vector tracks{trackOf(*spine, spine->nodes)};
        if (std::vector<Track> sweeps = piecesOf(tracks.front()); areTwoSweeps(sweeps))
            return sweeps;
        addDrops(*spine, tracks);
        addPosts(*spine, tracks);
        if (std::ranges::all_of(edgeOf(*spine), [&](Point at) {
                return std::ranges::any_of(tracks, [&](const Track& track) {
                    return track.distanceTo(at) < track.width / 2 + longestSpur;
                });
            }))
            return tracks;
    }
    constexpr size_t mostPlaces = 2000;
    std::vector<Track> tracks;
    std::vector<Point> polygon;
    if (contour.closed && contour.area() > 1) {
        for (const ContourPlace& place : placesRound(contour, branchStep, branchStep))
            polygon.push_back(place.on(contour));
    }
    if (polygon.size() <= mostPlaces)
        addBranches(polygon, tracks, 0);
    return tracks;
}

std::optional<Track> joined(const Track& first, const Track& second)
{
    if (first.corners > 0 || second.corners > 0)
        return std::nullopt;
    for (const Track& a : {first, first.reversed()}) {
        for (const Track& b : {second, second.reversed()}) {
            const Vector gap = b.tip(0) - a.tip(1);
            if (gap.length() > reachOfJoining || a.ends[1].hook != Vector() ||
                b.ends[0].hook != Vector() ||
                std::abs(cross(gap, a.outwards(1))) > reachOfJoining / 2 ||
                -dot(a.outwards(1), b.outwards(0)) < cosineOfJoining)
                continue;
            std::vector<Point> line(a.points.begin(), a.points.end() - 3);
            line.insert(line.end(), b.points.begin() + 3, b.points.end());
            const Track& longer = first.length() > second.length() ? first : second;
            Track both{pointsAlong(line), longer.width,  {a.ends[0], b.ends[1]}, 0,
                       longer.type,       longer.isFused};
            return dot(both.chord(), longer.chord()) < 0 ? both.reversed() : both;
        }
    }
    return std::nullopt;
}

std::vector<Track> hooksAsTracks(const Track& track)
{
    std::vector<Track> hooks;
    for (const size_t end : {0U, 1U}) {
        if (const Vector hook = track.ends.at(end).hook; hook != Vector())
            hooks.push_back({pointsAlong({track.tip(end), track.tip(end) + hook}),
                             track.width,
                             {{{track.width}, {track.width / 2}}}});
    }
    return hooks;
}

std::vector<Track> piecesOf(const Track& track)
{
    std::vector<Track> pieces;
    for (int i = 0; i <= track.corners; ++i)
        addPieces(stretchOf(track, i), track.width, pieces);
    std::ranges::copy(hooksAsTracks(track), std::back_inserter(pieces));
    return pieces;
}

std::optional<Track> withHook(const Track& track)
{
    if (track.corners != 1 || track.ends[1].hook != Vector() ||
        distance(track.at(0.5), track.tip(1)) > longestHookOfTrack)
        return std::nullopt;
    return Track{pointsAlong(stretchOf(track, 0)),
                 track.width,
                 {track.ends[0], {track.width, 0, track.tip(1) - track.at(0.5)}}};
}

} // namespace zigen
