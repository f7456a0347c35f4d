#include "core/guiding/meetings.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// The sine of the least angle at which strokes meet, and do not run into each other.
constexpr double leastSineOfMeeting = 0.3;
/// An end may stop so far short of a stroke, or stand out so far beyond it, as the feet of 口 do.
constexpr double shortfall = 4;
constexpr double longestFoot = 110;
/// An arm of this length counts in full.
constexpr double fullArm = 70;
constexpr double hullFlatness = 1.5;

struct LineCut {
    /// Along the line, and from 0 to 1 along the leg.
    double along = 0;
    double share = 0;
};

LineCut cutOf(Point from, Vector way, Point a, Point b)
{
    const double sine = cross(way, b - a);
    return {cross(a - from, b - a) / sine, cross(a - from, way) / sine};
}

bool hullContains(const Hull& hull, Point p)
{
    bool isInside = false;
    Point from = hull.corners.back();
    for (const Point to : hull.corners) {
        if ((from.y > p.y) != (to.y > p.y) && (cross(to - from, p - from) > 0) == (to.y > from.y))
            isInside = !isInside;
        from = to;
    }
    return isInside;
}

Point footOnLeg(Point p, Point from, Point to)
{
    const Vector leg = to - from;
    return from + leg * std::clamp(dot(p - from, leg) / (dot(leg, leg) + 1e-12), 0.0, 1.0);
}

} // namespace

std::optional<Meeting> meetingWith(const Track& track, size_t end, const Track& host,
                                   double extension)
{
    const Vector way = track.outwards(end);
    const double length = host.length();
    std::optional<Meeting> nearest;
    double passed = 0;
    for (size_t i = 0; i + 1 < Track::count; ++i) {
        const Vector leg = host.points[i + 1] - host.points[i];
        const double before = std::exchange(passed, passed + leg.length());
        const double sine = cross(way, unit(leg));
        if (std::abs(sine) < leastSineOfMeeting)
            continue;
        const auto [along, share] = cutOf(track.tip(end), way, host.points[i], host.points[i + 1]);
        const double slack = extension / leg.length();
        if (share < (i == 0 ? -slack : -1e-9) ||
            share > 1 + (i + 2 == Track::count ? slack : 1e-9) ||
            (nearest && std::abs(along) >= std::abs(nearest->past)))
            continue;
        const double place = before + share * leg.length();
        const auto armOf = [&](double reach) {
            return std::clamp((reach - track.width / 2) / fullArm, 0.0, 1.0);
        };
        nearest = {
            0,
            -along,
            host.widthAt(place / length) / 2 / std::abs(sine),
            {armOf(sine > 0 ? length - place : place), armOf(sine > 0 ? place : length - place)}};
    }
    return nearest;
}

std::vector<EndMeetings> meetingsAmong(std::span<const Track> tracks)
{
    std::vector<EndMeetings> meetings(tracks.size());
    for (size_t host = 0; host < tracks.size(); ++host) {
        const Box near = tracks[host].box().grown(tracks[host].width + longestFoot);
        for (size_t i = 0; i < tracks.size(); ++i) {
            const Track& track = tracks[i];
            for (const size_t end : {0U, 1U}) {
                if (i == host || track.ends.at(end).hook != Vector() ||
                    !near.contains(track.tip(end)))
                    continue;
                const auto found = meetingWith(track, end, tracks[host], track.width / 2);
                std::optional<Meeting>& best = meetings[i].at(end);
                if (!found || found->past < -found->half - shortfall ||
                    found->protrusion() > longestFoot || found->past > 0.45 * track.length() ||
                    (best && std::abs(best->past) <= std::abs(found->past)))
                    continue;
                best = found;
                best->host = host;
            }
        }
    }
    return meetings;
}

double meetingDifference(const std::optional<Meeting>& a, const std::optional<Meeting>& b)
{
    // An end that is out of its host looks free, and the more so the farther out it is.
    constexpr double cleared = 35;
    const auto traitsOf = [](const std::optional<Meeting>& meeting) {
        if (!meeting)
            return std::array<double, 3>{1, 0, 0};
        const double out = std::max(0.0, meeting->protrusion());
        const double nearness = 1 - out / longestFoot;
        return std::array{std::min(1.0, out / cleared), nearness * meeting->arms[0],
                          nearness * meeting->arms[1]};
    };
    const auto [p, q] = std::pair(traitsOf(a), traitsOf(b));
    return std::sqrt(0.4 * std::pow(p[0] - q[0], 2) + 0.3 * std::pow(p[1] - q[1], 2) +
                     0.3 * std::pow(p[2] - q[2], 2));
}

double crossingOf(const Track& a, const Track& b)
{
    double most = -1;
    if (!a.box().grown(1).intersects(b.box()))
        return most;
    for (size_t i = 0; i + 1 < Track::count; ++i) {
        const Vector leg = a.points[i + 1] - a.points[i];
        for (size_t k = 0; k + 1 < Track::count; ++k) {
            const auto [along, share] = cutOf(a.points[i], leg, b.points[k], b.points[k + 1]);
            if (!(along >= 0 && along <= 1 && share >= 0 && share <= 1))
                continue;
            const Point at = a.points[i] + leg * along;
            const auto outOf = [&](const Track& own, const Track& other) {
                const size_t end = distance(at, own.tip(0)) < distance(at, own.tip(1)) ? 0 : 1;
                return other.footOf(own.tip(end)).distance - other.width / 2;
            };
            most = std::max(most, std::min(outOf(a, b), outOf(b, a)));
        }
    }
    return most;
}

Hull::Hull(const Contour& contour)
{
    for (const ContourPlace& place : placesRound(contour, Box::far, hullFlatness))
        box.add(corners.emplace_back(place.on(contour)));
}

double overhangOf(const Hull& hull, const Track& track, size_t end, const Track& host)
{
    const Vector way = track.outwards(end);
    const double reach = track.widthAt(static_cast<double>(end)) + track.ends.at(end).relief;
    double most = -reach;
    for (const Point corner : hull.corners) {
        if (distance(corner, track.tip(end)) > reach)
            continue;
        const double t = host.footOf(corner).t;
        const double sine = cross(host.wayAt(t), way);
        const double beyond =
            cross(host.wayAt(t), corner - host.at(t)) * (sine < 0 ? -1 : 1) - host.widthAt(t) / 2;
        most = std::max(most, beyond / std::max(std::abs(sine), 0.6));
    }
    return most;
}

Clearance clearanceBetween(const Hull& a, const Hull& b)
{
    Clearance least;
    if (a.corners.empty() || b.corners.empty() || !a.box.grown(least.gap).intersects(b.box))
        return least;
    const auto measure = [&](Point p, Point from, Point to, size_t side) {
        const Point foot = footOnLeg(p, from, to);
        if (dot(p - foot, p - foot) < least.gap * least.gap)
            least = {distance(p, foot), {side == 0 ? p : foot, side == 0 ? foot : p}};
    };
    Point p = a.corners.back();
    for (const Point q : a.corners) {
        const Box near = Box::spanning(p, q).grown(least.gap);
        Point r = b.corners.back();
        for (size_t i = 0; i < b.corners.size() && near.intersects(b.box); ++i) {
            const Point s = b.corners[i];
            if (near.intersects(Box::spanning(r, s))) {
                if (cross(q - p, r - p) * cross(q - p, s - p) < 0 &&
                    cross(s - r, p - r) * cross(s - r, q - r) < 0) {
                    const Point at = lerp(r, s, cutOf(p, q - p, r, s).share);
                    return {0, {at, at}};
                }
                measure(q, r, s, 0);
                measure(s, p, q, 1);
            }
            r = s;
        }
        p = q;
    }
    if (hullContains(a, b.corners.front()) || hullContains(b, a.corners.front()))
        least.gap = 0;
    return least;
}

Clearance clearanceBetween(const Hull& hull, Point point)
{
    Clearance least;
    if (hull.corners.empty() || !hull.box.grown(least.gap).contains(point))
        return least;
    if (hullContains(hull, point))
        return {0, {point, point}};
    Point from = hull.corners.back();
    for (const Point to : hull.corners) {
        const Point foot = footOnLeg(point, std::exchange(from, to), to);
        if (dot(point - foot, point - foot) < least.gap * least.gap)
            least = {distance(point, foot), {foot, point}};
    }
    return least;
}

} // namespace zigen
