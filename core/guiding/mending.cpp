#include "core/guiding/mending.h"

#include "core/geometry/curve_chain.h"
#include "core/guiding/tracing.h"

namespace zigen {
namespace {

constexpr size_t mostFitted = 3;
constexpr double reachOfSameStroke = 110;
/// The `shapeDifference` of a track that was split rightly.
constexpr double mostDifferenceOfKept = 0.95;
/// In each round of fitting: how far the pull on one point reaches to others.
constexpr std::array reachesOfPull{220.0, 140.0, 90.0, 60.0, 45.0};
/// What a place on a track that runs across counts as being farther off.
constexpr double distanceOfAcross = 110;
constexpr double reachOfTip = 70;
/// Fitted tracks lie on the same ink if none is farther from the old ones, nor those from them.
constexpr double mostMissOfMending = 42;
constexpr double mostMissOfTip = 95;

/// The way from a point of a track to the nearest of `ink` that runs as it does.
Vector pullOn(const Track& track, size_t point, const std::vector<Track>& ink)
{
    const Point at = track.points[point];
    const Vector way = track.wayAt(static_cast<double>(point) / (Track::count - 1));
    std::pair<double, Vector> nearest(Box::far, {});
    for (const Track& other : ink) {
        const Track::Foot foot = other.footOf(at);
        const double cost =
            foot.distance + distanceOfAcross * (1 - std::abs(dot(way, other.wayAt(foot.t))));
        if (cost < nearest.first)
            nearest = {cost, other.at(foot.t) - at};
        for (size_t end = 0; end < 2 && point % (Track::count - 1) == 0; ++end) {
            const double far = distance(at, other.tip(end));
            if (far < reachOfTip &&
                dot(track.outwards(point == 0 ? 0 : 1), other.outwards(end)) > 0.8)
                nearest = std::min(nearest, {far - reachOfTip, other.tip(end) - at},
                                   [](const auto& a, const auto& b) { return a.first < b.first; });
        }
    }
    return nearest.second;
}

std::vector<Track> fittedTo(std::vector<Track> tracks, const std::vector<Track>& ink)
{
    for (const double reach : reachesOfPull) {
        std::vector<std::tuple<size_t, Point, Vector>> pulls;
        for (size_t k = 0; k < tracks.size(); ++k) {
            for (size_t i = 0; i < Track::count; i += 2)
                pulls.emplace_back(k, tracks[k].points[i], pullOn(tracks[k], i, ink));
        }
        for (size_t k = 0; k < tracks.size(); ++k) {
            for (Point& point : tracks[k].points) {
                Vector sum;
                double total = 1e-9;
                for (const auto& [owner, at, pull] : pulls) {
                    const double near = 1 / (1 + dot(at - point, at - point) / (reach * reach));
                    const double weight = near * near * near * (owner == k ? 1 : reach / 1000);
                    sum = sum + pull * weight;
                    total += weight;
                }
                point = point + sum * (1 / total);
            }
        }
    }
    return tracks;
}

double meanMissOf(const std::vector<Track>& some, const std::vector<Track>& others)
{
    double sum = 0;
    for (const Track& track : some) {
        for (const double t : {0.0, 0.5, 1.0}) {
            double nearest = Box::far;
            for (const Track& other : others)
                nearest = std::min(nearest, other.distanceTo(track.at(t)));
            sum += nearest;
        }
    }
    return sum / static_cast<double>(3 * some.size());
}

bool liesOn(const std::vector<Track>& some, const std::vector<Track>& others)
{
    const auto isWithin = [&](Point at, double reach) {
        return std::ranges::any_of(
            others, [&](const Track& other) { return other.distanceTo(at) < reach; });
    };
    return std::ranges::all_of(some, [&](const Track& track) {
        return isWithin(track.tip(0) + track.ends[0].hook, mostMissOfTip) &&
               isWithin(track.tip(1) + track.ends[1].hook, mostMissOfTip) &&
               std::ranges::all_of(std::span(track.points).subspan(1, Track::count - 2),
                                   [&](Point at) { return isWithin(at, mostMissOfMending); });
    });
}

/// What was straight is so again, and what was level or upright too.
void restoreStraight(const Track& usual, Track& fitted)
{
    const Vector way = unit(usual.chord());
    if (std::ranges::any_of(usual.points,
                            [&](Point at) { return std::abs(cross(at - usual.tip(0), way)) > 1; }))
        return;
    std::array tips{fitted.tip(0), fitted.tip(1)};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (std::abs(way[axis]) < 1e-3)
            tips[0][axis] = tips[1][axis] = fitted.centre()[axis];
    }
    for (size_t i = 0; i < Track::count; ++i)
        fitted.points[i] = lerp(tips[0], tips[1], static_cast<double>(i) / Track::lastPoint);
}

/// A part that was found without one of its strokes draws two of the usual ones onto one.
bool hasDouble(const std::vector<Track>& tracks)
{
    for (const Track& track : tracks) {
        for (const Track& other : tracks) {
            const auto isOn = [&](double t) {
                return other.footOf(track.at(t)).distance < mostMissOfMending * 0.75;
            };
            if (&track != &other && isOn(0.15) && isOn(0.5) && isOn(0.85) &&
                std::abs(dot(unit(track.chord()), unit(other.chord()))) > 0.9)
                return true;
        }
    }
    return false;
}

std::vector<TrackPair> rightPairs(const std::vector<Track>& usual, const std::vector<Track>& own)
{
    std::vector<TrackPair> pairs = pairTracks(usual, own, reachOfSameStroke);
    std::erase_if(pairs, [&](const TrackPair& pair) {
        const Track& track = own[pair.second];
        return track.isFused ||
               shapeDifference(usual[pair.first], pair.isReversed ? track.reversed() : track) >
                   mostDifferenceOfKept;
    });
    return pairs;
}

void mendPart(Chart& chart, size_t index, std::vector<std::vector<Track>> usual)
{
    const std::vector<Track> own = chart.tracksOf(chart.parts[index]);
    for (std::vector<Track>& tracks : usual) {
        const Affine map = mapBetweenTracks(frameOf(tracks), frameOf(own));
        for (Track& track : tracks)
            track = track.mapped(map);
        if (tracks.size() == own.size() && rightPairs(tracks, own).size() == own.size())
            return;
    }
    // What was taken for a hook may be the last stretch of a turn.
    std::vector<Track> ink = own;
    for (const Track& track : own)
        std::ranges::copy(hooksAsTracks(track), std::back_inserter(ink));
    std::multimap<double, const std::vector<Track>*> nearestFirst;
    for (const std::vector<Track>& tracks : usual)
        nearestFirst.emplace(meanMissOf(tracks, own) + meanMissOf(own, tracks), &tracks);
    while (nearestFirst.size() > mostFitted)
        nearestFirst.erase(std::prev(nearestFirst.end()));
    for (const auto& [miss, each] : nearestFirst) {
        const std::vector<Track>& tracks = *each;
        std::vector<Track> fitted = fittedTo(tracks, ink);
        for (size_t i = 0; i < tracks.size(); ++i)
            restoreStraight(tracks[i], fitted[i]);
        for (const TrackPair& pair : rightPairs(fitted, own)) {
            const Track& track = own[pair.second];
            if (std::abs(track.length() - fitted[pair.first].length()) < 2 * mostMissOfMending)
                fitted[pair.first] = pair.isReversed ? track.reversed() : track;
        }
        const bool keepsKinds =
            std::ranges::equal(tracks, fitted, [](const Track& a, const Track& b) {
                return shapeDifference(a, b) < mostDifferenceOfKept && b.length() > a.length() / 2;
            });
        if (keepsKinds && !hasDouble(fitted) && liesOn(fitted, own) && liesOn(own, fitted) &&
            replaceTracks(chart, std::vector(chart.parts[index].tracks), fitted))
            return;
    }
}

} // namespace

Chart mended(Chart chart,
             const std::function<std::vector<std::vector<Track>>(const Depiction&)>& usualOf)
{
    // A part comes before its own parts, which are tried first.
    for (size_t i = chart.parts.size(); i-- > 0;)
        mendPart(chart, i, usualOf(chart.parts[i].depicts));
    return chart;
}

} // namespace zigen
