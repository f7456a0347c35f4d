#include "core/guiding/pen_joints.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// An end that stands out less is not meant to show. A Song bar or head may be a little past its
/// host.
constexpr double leastPennedFoot = 18;
constexpr double leastSongOverrun = 42;
constexpr double tallestHeadOfCorner = 75;
/// As `Meeting::arms`: a host that goes on less ends there too.
constexpr double armOfCorner = 0.25;
/// Between the two tips.
constexpr double reachOfElbow = 105;
/// The cosine of the bluntest elbow, and the sine of the widest fork.
constexpr double cosineOfElbow = 0.2;
constexpr double sineOfFork = 0.66;

bool makeElbow(const Track& falling, const Track& rising)
{
    const Vector in = unit(falling.tip(1) - falling.at(0.5));
    const Vector out = rising.outwards(0) * -1;
    return falling.ends[1].hook == Vector() && in.y < -0.25 && in.x < 0.1 && out.x > 0.35 &&
           out.y > -0.1 && -dot(in, out) > cosineOfElbow &&
           distance(falling.tip(1), rising.tip(0)) < reachOfElbow;
}

/// As in 乃, where the bar was cut off short of the line of the sweep.
bool makeKnee(const Track& bar, const Track& falling)
{
    return bar.ends[1].hook == Vector() && bar.outwards(1).x > 0.9 && falling.outwards(0).y > 0.5 &&
           falling.outwards(0).x > -0.2 &&
           distance(bar.tip(1), falling.tip(0)) < tallestHeadOfCorner;
}

std::optional<PenJoint> jointByTips(const Chart& chart, size_t track, size_t end, size_t other)
{
    const Track& own = chart.tracks[track];
    const Track& host = chart.tracks[other];
    if (chart.gap(track, other) > 0)
        return std::nullopt;
    if (end == 0 ? makeElbow(host, own) : makeElbow(own, host))
        return PenJoint{PenJoint::Kind::Elbow, {other, 0, host.width / 2}};
    const std::optional<Meeting>& meeting = chart.meetings[track].at(end);
    if ((!meeting || meeting->onlyGrazes()) &&
        (end == 0 ? makeKnee(host, own) : makeKnee(own, host)))
        return PenJoint{PenJoint::Kind::Corner,
                        {other, 0, host.width / 2, {1, 0}},
                        host.wayAt(end == 0 ? 1 : 0)};
    const auto [t, off] = host.footOf(own.tip(end));
    const Vector way = own.outwards(end);
    if (end == 0 && t > 0.1 && t < 0.9 && off < host.width / 2 + own.width / 4 && way.y > 0 &&
        way.x < 0 && -dot(way, host.wayAt(t)) > 0 &&
        std::abs(cross(way, host.wayAt(t))) < sineOfFork)
        return PenJoint{PenJoint::Kind::Fork, {other, 0, host.width / 2}};
    return std::nullopt;
}

} // namespace

PenJoint jointIn(const Chart& chart, size_t track, size_t end, bool isSong)
{
    using enum PenJoint::Kind;
    for (size_t other = 0; other < chart.tracks.size(); ++other) {
        if (const auto found =
                other == track ? std::nullopt : jointByTips(chart, track, end, other))
            return *found;
    }
    const std::optional<Meeting>& meeting = chart.meetings[track].at(end);
    // A Song dot may lie on a bar, but any other end that only grazes would leave a pinch of white.
    if (!meeting ||
        (meeting->onlyGrazes() && ((isSong && end == 1) || chart.gap(track, meeting->host) > 0)))
        return {};
    const Track& own = chart.tracks[track];
    const Track& host = chart.tracks[meeting->host];
    const bool isCorner = std::ranges::min(meeting->arms) < armOfCorner;
    const bool isBar = std::abs(unit(own.chord()).y) < 0.2;
    const bool isAtHead =
        isBar ? end == 1 && distance(own.tip(1), host.tip(0)) < reachOfElbow : end == 0 && isCorner;
    const double hidden = !isSong             ? leastPennedFoot
                          : isAtHead          ? tallestHeadOfCorner
                          : isBar || end == 0 ? leastSongOverrun
                                              : leastPennedFoot;
    return {meeting->protrusion() > hidden ? Through
            : isCorner                     ? Corner
                                           : Buried,
            *meeting, host.wayAt(host.footOf(own.tip(end)).t)};
}

} // namespace zigen
