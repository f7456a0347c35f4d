#include "core/guiding/blending.h"

namespace zigen {
namespace {

/// Two forecasts are of one stroke if they are so near, and their `shapeDifference` is so small.
constexpr double reachOfBlending = 75;
constexpr double mostDifferenceOfBlended = 0.7;
/// Ends that are farther apart come of two ways of splitting, or of writing.
constexpr double farthestBlendedEnd = 110;
constexpr double reachOfBlendedNeighbour = 130;

} // namespace

TrackFlow::TrackFlow(const std::vector<Track>& from, const std::vector<Track>& to, double reach)
    : reach_(reach)
{
    for (size_t k = 0; k < from.size(); ++k) {
        for (size_t i = 0; i < Track::count; i += 3)
            moves_.emplace_back(from[k].points[i], to[k].points[i] - from[k].points[i]);
    }
}

Point TrackFlow::operator()(Point at) const
{
    Vector sum;
    double total = 0;
    for (const auto& [from, move] : moves_) {
        const double near = 1 / (1 + dot(from - at, from - at) / (reach_ * reach_));
        sum = sum + move * (near * near * near);
        total += near * near * near;
    }
    return total > 0 ? at + sum * (1 / total) : at;
}

std::vector<Track> blended(std::vector<Track> own, const std::vector<Track>& others, double share)
{
    std::vector<Track> before;
    std::vector<Track> after;
    std::vector<bool> isPaired(own.size());
    for (const auto& [first, second, isReversed] : pairTracks(own, others, reachOfBlending)) {
        Track& track = own[first];
        const Track other = isReversed ? others[second].reversed() : others[second];
        if (track.corners != other.corners || other.isFused ||
            shapeDifference(track, other) > mostDifferenceOfBlended ||
            std::max(distance(track.tip(0), other.tip(0)), distance(track.tip(1), other.tip(1))) >
                farthestBlendedEnd)
            continue;
        before.push_back(track);
        for (size_t i = 0; i < Track::count; ++i)
            track.points[i] = lerp(track.points[i], other.points[i], share);
        after.push_back(track);
        isPaired[first] = true;
    }
    const TrackFlow flow(before, after, reachOfBlendedNeighbour);
    for (size_t k = 0; k < own.size(); ++k) {
        if (!isPaired[k])
            own[k] = own[k].mapped(Affine::translation(flow(own[k].centre()) - own[k].centre()));
    }
    return own;
}

} // namespace zigen
