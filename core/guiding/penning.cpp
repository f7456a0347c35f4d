#include "core/guiding/penning.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

using JointKind = PenJoint::Kind;

/// Strokes get lighter once they add up to more than this length, by this power of it.
constexpr double lengthOfOpenCharacter = 3300;
constexpr double powerOfLightening = 0.25;

/// As a share of the mean width in the character.
constexpr double plainThinning = 0.9;
/// All that are thinned get one width, or bars would differ by a unit or two.
constexpr double thinnedByPen = 0.85;

/// Between the ink of a sweep and the edge of the em.
constexpr double leastMarginOfPen = 25;
/// As a share of the pen: an even stroke where it leaves a fork.
constexpr double widthOfFork = 0.6;
/// As `PenLeg::bow`, for one whose track tells little of its curve.
constexpr double sagOfFork = 0.07;

/// Below 1 for a stroke that the guide has plainly thinned, to fit it in.
double thinningOf(const Chart& chart, size_t index)
{
    double area = 0;
    double length = 1;
    for (const Track& track : chart.tracks) {
        area += track.width * track.length();
        length += track.length();
    }
    const double share = chart.tracks[index].width * length / (area + 1);
    return share < plainThinning ? thinnedByPen : 1;
}

/// A sweep that is nearly level, as on top of 千, is taken to run from the left as a bar does.
bool isBackwardSweep(const Track& guide)
{
    return guide.corners == 0 && guide.ends[1].hook == Vector() && guide.chord().x > 0 &&
           unit(guide.chord()).y > 0.03 && isPlainlyWiderAt(guide, 1);
}

/// The rest of it, from `t` on.
Track trackFrom(const Track& whole, double t)
{
    Track rest = whole;
    for (size_t i = 0; i < Track::count && t > 0; ++i)
        rest.points[i] = whole.at(std::lerp(t, 1.0, static_cast<double>(i) / Track::lastPoint));
    return rest;
}

/// How far the ink of a cap stands out beyond the path.
double overshootOf(const PenCap& cap, double width)
{
    if (cap.kind == PenCap::Kind::Round)
        return width / 2;
    return cap.kind == PenCap::Kind::Blade ? 30 * cap.size : 0;
}

} // namespace

double Pen::lighteningIn(const Chart& chart)
{
    double length = 0;
    for (const Track& track : chart.tracks)
        length += track.length();
    return std::pow(lengthOfOpenCharacter / std::max(length, lengthOfOpenCharacter),
                    powerOfLightening);
}

PennedStroke::PennedStroke(const Pen& pen, const Chart& chart, const std::vector<Track>& places,
                           size_t index)
    : style_(pen.style), width_(pen.stem * Pen::lighteningIn(chart)), bar_(pen.bar / pen.stem),
      joints_{jointIn(chart, index, 0, style_ == StrokeStyle::Song),
              jointIn(chart, index, 1, style_ == StrokeStyle::Song)},
      track_(places[index])
{
    Track guide = chart.tracks[index];
    if (isBackwardSweep(guide)) {
        guide = guide.reversed();
        track_ = track_.reversed();
        std::swap(joints_[0], joints_[1]);
    }
    guide = trackFrom(guide, joints_[0].shared);
    track_ = trackFrom(track_, joints_[0].shared);
    layLegs(guide, places);
    if (style_ == StrokeStyle::Song) {
        shadeLegs(guide);
        finishSongHead();
        finishSongTail(places, index);
    } else {
        width_ *= thinningOf(chart, index);
        if (legs_.size() == 1 && legs_[0].run().y == 0)
            legs_[0].widths.fill(bar_);
        finishEvenEnd(0);
        finishEvenEnd(1);
    }
    track_.ends[0] = {width_ * legs_.front().widths[0], 0, track_.ends[0].hook};
    track_.ends[1] = {width_ * legs_.back().widths[1], 0, track_.ends[1].hook};
    track_.width = legs_[0].fullness * std::midpoint(track_.ends[0].width, track_.ends[1].width);
    keepWithin(pen.emSquare.grown(-leastMarginOfPen));
    if (track_.ends[1].hook == Vector())
        legs_.back().endLevelIfItSags();
    retrace();
}

void PennedStroke::layLegs(const Track& guide, const std::vector<Track>& places)
{
    for (const PenLeg& leg : legsAlong(track_, guide))
        legs_.push_back({leg});
    // The guide's hook may have been too long to be taken for one.
    if (const Vector last = legs_.back().run();
        legs_.size() > 1 && track_.ends[1].hook == Vector() && last.x < -std::abs(last.y) &&
        isRoundTurn(legs_[legs_.size() - 2].arrives(), last)) {
        track_.ends[1].hook = last;
        legs_.pop_back();
        --track_.corners;
    }
    if (joints_[0].shared > 0) {
        const Track& host = places[joints_[0].meeting.host];
        legs_[0].from = host.at(host.footOf(legs_[0].from).t);
        legs_[0].bend.reset();
        legs_[0].limitBow({-sagOfFork, -sagOfFork});
    }
    // The floor of a narrow 乚 is too short to have been found level.
    if (guide.type == StrokeType::ShuWanGou && legs_.size() == 2) {
        legs_[1].bend.reset();
        legs_[0].to.y = legs_[1].from.y = legs_[1].to.y =
            std::lerp(legs_[1].from.y, legs_[1].to.y, 0.4);
    }
    track_.ends[1].hook = pennedHook(legs_.back().arrives(), track_.ends[1].hook);
    // At a narrow elbow the two would slide far along each other before they met.
    if (PenLeg& last = legs_.back(); joints_[1].kind == JointKind::Elbow && last.bend) {
        const Track& rising = places[joints_[1].meeting.host];
        last.moveEnd(1, rising.tip(0) - rising.outwards(0) * (width_ / 2) - last.to);
        last.limitBow({-slightPenBow, slightPenBow});
    }
}

/// It stops in the middle of its host, and is cut along that.
void PennedStroke::sink(size_t end)
{
    PenJoint& joint = joints_.at(end);
    const Vector way = end == 0 ? legs_.front().setsOut() : legs_.back().arrives();
    if (std::abs(cross(way, joint.hostWay)) > flattestCut && way.x * way.y != 0)
        caps_.at(end).along = joint.hostWay;
    joint.meeting.past = 0;
}

void PennedStroke::finishEvenEnd(size_t end)
{
    PenJoint& joint = joints_.at(end);
    const bool turns = joint.kind == JointKind::Corner || joint.kind == JointKind::Elbow;
    if (style_ == StrokeStyle::Rounded && (turns || !joint.isHidden()))
        caps_.at(end) = {PenCap::Kind::Round};
    else if (turns) // It stays square. A slanting cut would be a spike if the corner stayed open.
        joint.meeting.past = 0;
    else if (joint.isHidden())
        sink(end);
    if (joint.kind == JointKind::Corner)
        joint.meeting.past = joint.meeting.half;
    if (joint.kind == JointKind::Fork && legs_[0].bend) {
        legs_[0].widths[0] = widthOfFork;
        legs_[0].fullness = 2.1 / (1 + widthOfFork);
    }
}

std::optional<Meeting> PennedStroke::seat(size_t end) const
{
    const PenJoint& joint = joints_.at(end);
    return joint.kind == JointKind::Free ? std::nullopt : std::optional(joint.meeting);
}

bool PennedStroke::closesCorner(size_t end) const
{
    return style_ == StrokeStyle::Song && joints_.at(end).kind != JointKind::Elbow;
}

/// A sweep that is as long and as deep as the designer's may have no room for that.
void PennedStroke::keepWithin(const Box& room)
{
    InkedLeg& leg = legs_.back();
    if (!leg.bend)
        return;
    const auto wayIn = [&](double t, Vector thickness) {
        const Point at = leg.at(t);
        const Vector half = thickness * (width_ / 2 * std::lerp(leg.widths[0], leg.widths[1], t));
        return Point{std::clamp(at.x, room.min.x + half.x, room.max.x - half.x),
                     std::clamp(at.y, room.min.y + half.y, room.max.y - half.y)} -
               at;
    };
    leg.moveEnd(1, wayIn(1, {0.5, 1}));
    for (const double t : {0.5, 0.65, 0.8})
        leg.bend = *leg.bend + wayIn(t, {0, 1}) * (1 / (2 * t * (1 - t)));
}

void PennedStroke::retrace()
{
    track_ = laidOn(track_, {legs_.begin(), legs_.end()});
}

void PennedStroke::moveEnd(size_t end, Vector by)
{
    (end == 0 ? legs_.front() : legs_.back()).moveEnd(end, by);
    if (legs_.size() > 1 && end == 0)
        legs_[1].from = legs_[0].to;
    else if (legs_.size() > 1)
        legs_[legs_.size() - 2].to = legs_.back().from;
    retrace();
}

void PennedStroke::move(Vector by)
{
    for (PenLeg& leg : legs_)
        leg = {leg.from + by, leg.to + by, leg.bend ? std::optional(*leg.bend + by) : std::nullopt};
    retrace();
}

Contour PennedStroke::contour() const
{
    std::vector<InkedLeg> legs = legs_;
    std::array hooks{track_.ends[0].hook, track_.ends[1].hook};
    // A track goes as far as its ink, and the path stops short of that.
    for (const size_t end : {0U, 1U}) {
        const double beyond = overshootOf(caps_.at(end), track_.ends.at(end).width);
        if (Vector& hook = hooks.at(end); hook != Vector())
            hook = hook - unit(hook) * std::min(beyond, hook.length() / 5);
        else
            (end == 0 ? legs.front() : legs.back()).moveEnd(end, track_.outwards(end) * -beyond);
    }
    if (const InkedLeg first = legs.front(); hooks[0] != Vector())
        legs.insert(legs.begin(),
                    InkedLeg{{first.from + hooks[0], first.from}, {1, first.widths[0]}});
    const double tip = style_ == StrokeStyle::Song ? songTipOf(hooks[1]) : 1;
    return penStroke(pathAlong(legs, hooks[1], tip), width_, style_, caps_);
}

} // namespace zigen
