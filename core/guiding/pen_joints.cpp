#include "core/guiding/pen_joints.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/span.h"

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
/// In widths of its end. A sweep that goes farther past a bar, as in 钅, only brushes it.
constexpr double longestHeel = 1.5;
/// The cosine of the bluntest elbow, and the sine of the widest fork.
constexpr double cosineOfElbow = 0.2;
constexpr double sineOfFork = 0.66;
/// Of a sweep's length. Less runs along its host in any fork.
constexpr Span sharesOfFork{0.15, 0.7};

bool makeElbow(const Track& falling, const Track& rising)
{
    const Vector in = unit(falling.tip(1) - falling.at(0.5));
    const Vector out = rising.outwards(0) * -1;
    return falling.ends[1].hook == Vector() && in.y < -0.25 && in.x < 0.1 && out.x > 0.35 &&
           out.y > -0.1 && -dot(in, out) > cosineOfElbow &&
           distance(falling.tip(1), rising.tip(0)) < reachOfElbow &&
           cross(falling.tip(1) - rising.tip(0), out) < longestHeel * falling.ends[1].width;
}

/// A bar turns down. It may have been cut off short of the other's line, as in 乃, or past it.
bool makeKnee(const Track& bar, const Track& falling)
{
    return bar.ends[1].hook == Vector() && bar.outwards(1).x > 0.9 && falling.outwards(0).y > 0.5 &&
           falling.outwards(0).x > -0.2 &&
           distance(bar.tip(1), falling.tip(0)) < tallestHeadOfCorner;
}

class JointFinder {
public:
    JointFinder(const Chart& chart, size_t track, size_t end, bool isSong)
        : chart_(chart), track_(track), own_(chart.tracks[track]), end_(end), isSong_(isSong),
          meeting_(chart.meetings[track].at(end))
    {
    }

    PenJoint find()
    {
        for (size_t other = 0; other < chart_.tracks.size(); ++other) {
            if (other == track_ || chart_.gap(track_, other) > 0)
                continue;
            if (const auto found = byTips(other))
                return *found;
            preferIfItGoesOn(other);
        }
        // A Song dot may lie on a bar. Any other end that only grazes would leave a pinch of white.
        if (!meeting_ || (meeting_->onlyGrazes() &&
                          ((isSong_ && end_ == 1) || chart_.gap(track_, meeting_->host) > 0)))
            return {};
        const Track& host = chart_.tracks[meeting_->host];
        const bool isCorner = std::ranges::min(meeting_->arms) < armOfCorner;
        if (isCorner && isChance(meeting_->host))
            return {};
        return {meeting_->protrusion() > mostHidden(isCorner) ? Kind::Through
                : isCorner                                    ? Kind::Corner
                                                              : Kind::Buried,
                *meeting_, host.wayAt(host.footOf(own_.tip(end_)).t)};
    }

private:
    using Kind = PenJoint::Kind;

    double sineTo(const Track& host) const
    {
        return std::abs(cross(own_.outwards(end_), host.wayAt(host.footOf(own_.tip(end_)).t)));
    }

    /// How much of a right sweep's head runs along in a left sweep.
    double sharedWith(const Track& host) const
    {
        if (end_ != 0 || own_.corners > 0 || own_.ends[1].hook != Vector() || own_.chord().x <= 0 ||
            own_.chord().y >= 0 || host.chord().x >= 0)
            return 0;
        const auto parting = std::ranges::find_if(
            own_.points, [&](Point at) { return host.footOf(at).distance > host.width / 3; });
        const double shared =
            static_cast<double>(parting - own_.points.begin() - 1) / Track::lastPoint;
        return sharesOfFork.contains(shared) ? shared : 0;
    }

    std::optional<PenJoint> byTips(size_t other) const
    {
        const Track& host = chart_.tracks[other];
        const auto [first, second] = end_ == 0 ? std::tie(host, own_) : std::tie(own_, host);
        const Meeting inMiddle{other, 0, host.width / 2, {1, 0}};
        if (makeElbow(first, second))
            return PenJoint{Kind::Elbow, inMiddle};
        if ((isSong_ || !meeting_ || meeting_->onlyGrazes()) && makeKnee(first, second) &&
            !isChance(other))
            return PenJoint{Kind::Corner, inMiddle, host.wayAt(end_ == 0 ? 1 : 0)};
        if (const double shared = sharedWith(host); shared > 0)
            return PenJoint{Kind::Fork, inMiddle, {}, shared};
        const auto [t, off] = host.footOf(own_.tip(end_));
        const Vector way = own_.outwards(end_);
        if (end_ == 0 && t > 0.1 && t < 0.9 && off < host.width / 2 + own_.width / 4 && way.y > 0 &&
            way.x < 0 && dot(way, host.wayAt(t)) < 0 && sineTo(host) < sineOfFork)
            return PenJoint{Kind::Fork, inMiddle};
        return std::nullopt;
    }

    /// A sweep that ends on a bar, just where a stem starts, ends in the bar.
    void preferIfItGoesOn(size_t other)
    {
        if (!meeting_ || std::ranges::min(meeting_->arms) > armOfCorner)
            return;
        const auto found = meetingWith(own_, end_, chart_.tracks[other], 0);
        if (found && std::ranges::min(found->arms) == 1 &&
            std::abs(found->past) < found->half + leastPennedFoot &&
            sineTo(chart_.tracks[other]) > sineOfFork / 2) {
            meeting_ = found;
            meeting_->host = other;
        }
    }

    double mostHidden(bool isCorner) const
    {
        if (!isSong_ || (end_ == 1 && std::abs(unit(own_.chord()).y) > 0.2))
            return leastPennedFoot;
        return end_ == 0 && isCorner && own_.outwards(0).y > 0.2 ? tallestHeadOfCorner
                                                                 : leastSongOverrun;
    }

    /// The tips of two parts may brush each other in the guide, which is not to be copied.
    bool isChance(size_t host) const
    {
        const auto isSlanting = [](const Track& track) {
            const Vector way = unit(track.chord());
            return std::abs(way.x * way.y) > 0.15;
        };
        const auto partsThem = [&](size_t part) {
            const std::vector<size_t>& tracks = chart_.parts[part].tracks;
            return std::ranges::count(tracks, track_) != std::ranges::count(tracks, host);
        };
        const auto isOneStroke = [this](size_t part) {
            return chart_.parts[part].tracks.size() == 1;
        };
        const std::vector<size_t>& parts = chart_.parts[0].parts;
        return (isSlanting(own_) || isSlanting(chart_.tracks[host])) &&
               std::ranges::any_of(parts, partsThem) && std::ranges::none_of(parts, isOneStroke);
    }

    const Chart& chart_;
    size_t track_;
    const Track& own_;
    size_t end_;
    bool isSong_;
    std::optional<Meeting> meeting_;
};

} // namespace

PenJoint jointIn(const Chart& chart, size_t track, size_t end, bool isSong)
{
    return JointFinder(chart, track, end, isSong).find();
}

} // namespace zigen
