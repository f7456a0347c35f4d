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

/// The sine of the flattest cut, and of the steepest bar.
constexpr double flattestCut = 0.5;
constexpr double steepestSongBar = 0.19;
constexpr double steepestSongBarIntoCorner = 0.36;
/// As `PenLeg::bow`: a stroke that falls to the right and sags so much is a sweep, and no dot.
constexpr double sagOfPress = 0.015;
constexpr double shortestPress = 200;
/// The guide's ends tell a kind of stroke if one is so many times as wide as the other.
constexpr double plainTaper = 1.25;
/// Between the ink of a sweep and the edge of the em.
constexpr double leastMarginOfPen = 25;
constexpr double shortestSerifedBend = 170;
/// How far below its top a beak juts out.
constexpr double depthOfBeak = 30;
/// As `PenLeg::bow`: no Song sweep or dot is straighter, and no rise or elbow more curved.
constexpr double slightPenBow = 0.035;
/// As shares of the pen: a Song stroke at an elbow, and an even one where it leaves a fork.
constexpr double widthOfElbow = 0.8;
constexpr double widthOfFork = 0.6;

/// From `least` for a very short stroke to 1 for one of the `full` length.
double sizeFor(double length, double full, double least)
{
    return std::lerp(least, 1.0, std::min(1.0, length / full));
}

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

/// The white between the end of a bar and the nearest stroke above it.
double headroomOf(const std::vector<Track>& places, size_t index)
{
    const Point serif = places[index].tip(1) + Vector{-55, 70};
    double room = Box::far;
    for (size_t i = 0; i < places.size(); ++i) {
        if (i != index)
            room = std::min(room, places[i].distanceTo(serif) - places[i].width / 2);
    }
    return room;
}

/// What goes on level to the right, as in 殳, is no hook to the eye.
bool isBend(Vector hook)
{
    return hook.y == 0 && hook.x > 0;
}

/// A sweep that is nearly level, as on top of 千, is taken to run from the left as a bar does.
bool isBackwardSweep(const Track& guide)
{
    return guide.corners == 0 && guide.ends[1].hook == Vector() && guide.chord().x > 0 &&
           unit(guide.chord()).y > 0.03 && guide.ends[1].width > plainTaper * guide.ends[0].width;
}

StrokeType songTypeOf(const PenLeg& leg, const Track& guide, bool endsInCorner)
{
    using enum StrokeType;
    const Vector way = unit(leg.run());
    const double length = leg.run().length();
    const bool swells = guide.ends[1].width > plainTaper * guide.ends[0].width;
    const bool tapers = guide.ends[0].width > plainTaper * guide.ends[1].width;
    if (way.x > 0.16 && way.y < 0.1 && -leg.bow() > sagOfPress * (way.y > -0.1 ? 3 : 1) &&
        length > shortestPress)
        return Na;
    if (way.y > (way.x > 0 ? -0.1 : 0.9)) {
        const double steepest = tapers         ? 0.04
                                : endsInCorner ? steepestSongBarIntoCorner
                                               : steepestSongBar;
        return way.y < steepest ? Heng : Ti;
    }
    if (way.x > 0.16)
        return Dian;
    if (swells && way.x != 0 && length < 400 && guide.corners == 0)
        return Dian;
    return leg.arrives().x < (tapers && way.x < -0.05     ? 0
                              : leg.bend && !endsInCorner ? -0.16
                                                          : -0.25)
               ? Pie
               : Shu;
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
    layLegs(guide, places);
    if (style_ == StrokeStyle::Song) {
        shadeLegs(guide);
        finishSongHead();
        finishSongTail(headroomOf(places, index));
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
    else if (joint.isHidden())
        sink(end);
    if (joint.kind == JointKind::Corner)
        joint.meeting.past = joint.meeting.half;
    if (joint.kind == JointKind::Fork && legs_[0].bend) {
        legs_[0].widths[0] = widthOfFork;
        legs_[0].fullness = 2.1 / (1 + widthOfFork);
    }
}

void PennedStroke::shadeLegs(const Track& guide)
{
    for (size_t i = 0; i < legs_.size(); ++i) {
        InkedLeg& leg = legs_[i];
        const Vector next = i + 1 == legs_.size() ? track_.ends[1].hook : legs_[i + 1].setsOut();
        const bool turns = next != Vector() || joints_[1].kind == JointKind::Elbow ||
                           joints_[1].kind == JointKind::Corner;
        const bool swings = isRoundTurn(leg.arrives(), next) ||
                            (i > 0 && isRoundTurn(legs_[i - 1].arrives(), leg.setsOut()));
        types_[1] = swings ? StrokeType::Shu : songTypeOf(leg, guide, turns);
        if (i == 0)
            types_[0] = types_[1];
        shade(leg, types_[1], i > 0 || joints_[0].kind == JointKind::Elbow, turns);
        // The curved hook of 犭 sets out to the right, as finely as a dot.
        if (i == 0 && swings && next.x < 0 && leg.setsOut().x > 0.3)
            leg.widths = {0.35, 1.2};
    }
}

void PennedStroke::shade(InkedLeg& leg, StrokeType type, bool followsTurn, bool turns) const
{
    const double length = leg.run().length();
    switch (type) {
    case StrokeType::Heng:
        leg.widths = {followsTurn && leg.run().y > 0 ? widthOfElbow : bar_, bar_};
        break;
    case StrokeType::Pie:
        // The flat sweep on top of 斤 thins out, though it ends in a corner.
        turns = turns && (joints_[1].kind != JointKind::Corner || unit(leg.run()).y < -0.4);
        leg.widths = {1.1, turns ? 0.65 : joints_[1].isHidden() ? 0.35 : songTip};
        leg.fullness = turns ? 1 : std::lerp(1.1, 1.5, std::pow(unit(leg.run()).y, 16));
        leg.limitBow({turns ? 0 : slightPenBow, 1});
        break;
    case StrokeType::Ti:
        leg.widths = {followsTurn ? 0.95 : 1.2, turns || joints_[1].isHidden() ? bar_ : songTip};
        leg.limitBow({-slightPenBow, leg.run().y > 2 * leg.run().x ? 2 * slightPenBow : 0});
        break;
    case StrokeType::Na:
        leg.widths = {0.25, 1.5 * sizeFor(length, 650, 0.7)};
        break;
    case StrokeType::Dian:
        leg.widths = {0.2, 1.35 * sizeFor(length, 260, 0.55)};
        leg.limitBow({slightPenBow, 3 * slightPenBow});
        break;
    default:
        break;
    }
}

void PennedStroke::finishSongHead()
{
    using enum PenCap::Kind;
    const InkedLeg& leg = legs_.front();
    auto& [kind, seat, hostWay] = joints_[0];
    const bool hasBeak =
        (types_[0] == StrokeType::Shu || types_[0] == StrokeType::Pie) && leg.widths[0] >= 1;
    const double size = sizeFor(leg.run().length(), 420, 0.55) * std::min(1.0, width_ / 64);
    if (!joints_[0].isHidden()) {
        caps_[0] = {hasBeak ? Beak : Cut, size};
    } else if (kind != JointKind::Corner || !hasBeak ||
               std::abs(hostWay.y) > steepestSongBarIntoCorner || leg.setsOut().y > -flattestCut) {
        sink(0);
    } else if (seat.arms[0] > seat.arms[1]) {
        caps_[0] = {Shoulder, std::sqrt(size)};
        seat.past = 0;
    } else {
        caps_[0] = {Beak, size};
        seat.past = seat.half + depthOfBeak * size;
    }
}

void PennedStroke::finishSongTail(double headroom)
{
    using enum PenCap::Kind;
    const double length = legs_.back().run().length();
    auto& [kind, seat, hostWay] = joints_[1];
    if (const Vector hook = track_.ends[1].hook; hook != Vector()) {
        caps_[1] = {isBend(hook) && hook.x > shortestSerifedBend ? Serif : Cut, 0.7};
    } else if (types_[1] == StrokeType::Dian) {
        caps_[1] = {Round};
    } else if (joints_[1].isHidden()) {
        sink(1);
        if (kind == JointKind::Corner && types_[1] != StrokeType::Heng)
            seat.past = seat.half;
    } else if (types_[1] == StrokeType::Heng) {
        const double room = kind == JointKind::Through ? seat.protrusion() + 30 : length / 2;
        const double size =
            std::min({sizeFor(length, 700, 0.55), 0.62 + headroom / 100, room / 128});
        caps_[1] = {Serif, std::max(size, 0.45)};
    } else if (types_[1] == StrokeType::Na) {
        caps_[1] = {Blade, sizeFor(length, 650, 0.6)};
    } else if (types_[1] == StrokeType::Shu) {
        caps_[1] = {Foot};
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
    // A track goes as far as its ink, and these caps stand out beyond the path.
    for (const size_t end : {0U, 1U}) {
        const PenCap& cap = caps_.at(end);
        const double beyond = cap.kind == PenCap::Kind::Round   ? track_.ends.at(end).width / 2
                              : cap.kind == PenCap::Kind::Blade ? 30 * cap.size
                                                                : 0;
        if (Vector& hook = hooks.at(end); hook != Vector())
            hook = hook - unit(hook) * std::min(beyond, hook.length() / 5);
        else
            (end == 0 ? legs.front() : legs.back()).moveEnd(end, track_.outwards(end) * -beyond);
    }
    if (const InkedLeg first = legs.front(); hooks[0] != Vector())
        legs.insert(legs.begin(),
                    InkedLeg{{first.from + hooks[0], first.from}, {1, first.widths[0]}});
    return penStroke(pathAlong(legs, hooks[1],
                               style_ != StrokeStyle::Song ? 1
                               : isBend(hooks[1])          ? 0.8
                                                           : 0.2),
                     width_, style_, caps_);
}

} // namespace zigen
