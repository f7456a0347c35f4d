// What a Song face adds to a penned stroke: its kind, its swelling and its ends.

#include "core/guiding/penning.h"

namespace zigen {
namespace {

// As sines.
/// A stroke that leans less is upright, and one that falls less is level.
constexpr double leanOfSongStem = 0.16;
constexpr double fallOfSongBar = 0.1;
/// A steeper one is a rise. One that tapers in the guide is a rise almost at once.
constexpr double steepestSongBar = 0.19;
constexpr double steepestSongBarIntoCorner = 0.36;
constexpr double steepestTaperingBar = 0.04;
/// A straight stem may lean further than a curved one before it is a sweep.
constexpr double leanOfStraightStem = 0.25;

/// As `PenLeg::bow`: a stroke that falls to the right and sags so much is a sweep, and no dot.
constexpr double sagOfPress = 0.015;
constexpr double shortestPress = 200;
constexpr double longestSwellingDot = 400;
constexpr double shortestSerifedBend = 170;
/// How far below its top a beak juts out.
constexpr double depthOfBeak = 30;

// As shares of the pen.
constexpr double widthOfElbow = 0.8;
constexpr double widthOfTurningSweep = 0.65;
constexpr double widthOfHiddenTip = 0.35;
constexpr double widthOfHookTip = 0.2;

/// From `least` for a very short stroke to 1 for one of the `full` length.
double sizeFor(double length, double full, double least)
{
    return std::lerp(least, 1.0, std::min(1.0, length / full));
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

StrokeType songTypeOf(const PenLeg& leg, const Track& guide, bool endsInCorner)
{
    using enum StrokeType;
    const Vector way = unit(leg.run());
    const double length = leg.run().length();
    const bool tapers = isPlainlyWiderAt(guide, 0);
    if (way.x > leanOfSongStem && way.y < fallOfSongBar && length > shortestPress &&
        -leg.bow() > sagOfPress * (way.y > -fallOfSongBar ? 3 : 1))
        return Na;
    if (way.y > (way.x > 0 ? -fallOfSongBar : 0.9)) {
        const double steepest = endsInCorner ? steepestSongBarIntoCorner : steepestSongBar;
        return way.y < (tapers ? steepestTaperingBar : steepest) ? Heng : Ti;
    }
    if (way.x > leanOfSongStem || (isPlainlyWiderAt(guide, 1) && way.x != 0 &&
                                   length < longestSwellingDot && guide.corners == 0))
        return Dian;
    const double lean = leg.bend && !endsInCorner ? leanOfSongStem : leanOfStraightStem;
    return leg.arrives().x < (tapers && way.x < -0.05 ? 0 : -lean) ? Pie : Shu;
}

} // namespace

double PennedStroke::songTipOf(Vector hook)
{
    return isBend(hook) ? widthOfElbow : widthOfHookTip;
}

void PennedStroke::shadeLegs(const Track& guide)
{
    for (size_t i = 0; i < legs_.size(); ++i) {
        InkedLeg& leg = legs_[i];
        const Vector next = i + 1 == legs_.size() ? track_.ends[1].hook : legs_[i + 1].setsOut();
        const bool turns = next != Vector() || joints_[1].kind == PenJoint::Kind::Elbow ||
                           joints_[1].kind == PenJoint::Kind::Corner;
        const bool swings = isRoundTurn(leg.arrives(), next) ||
                            (i > 0 && isRoundTurn(legs_[i - 1].arrives(), leg.setsOut()));
        types_[1] = swings ? StrokeType::Shu : songTypeOf(leg, guide, turns);
        if (i == 0)
            types_[0] = types_[1];
        shade(leg, types_[1], i > 0 || joints_[0].kind == PenJoint::Kind::Elbow, turns);
        // The curved hook of 犭 sets out to the right, as finely as a dot.
        if (i == 0 && swings && next.x < 0 && leg.setsOut().x > 0.3)
            leg.widths = {widthOfHiddenTip, 1.2};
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
        turns = turns && (joints_[1].kind != PenJoint::Kind::Corner || unit(leg.run()).y < -0.4);
        leg.widths = {1.1, joints_[1].isHidden() ? widthOfHiddenTip : songTip};
        if (turns)
            leg.widths[1] = widthOfTurningSweep;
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
    auto& [kind, seat, hostWay, shared] = joints_[0];
    const bool hasBeak =
        (types_[0] == StrokeType::Shu || types_[0] == StrokeType::Pie) && leg.widths[0] >= 1;
    const double size = sizeFor(leg.run().length(), 420, 0.55) * std::min(1.0, width_ / 64);
    if (!joints_[0].isHidden()) {
        caps_[0] = {hasBeak ? Beak : Cut, size};
    } else if (kind != PenJoint::Kind::Corner || !hasBeak ||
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

void PennedStroke::finishSongTail(const std::vector<Track>& places, size_t index)
{
    using enum PenCap::Kind;
    const double length = legs_.back().run().length();
    auto& [kind, seat, hostWay, shared] = joints_[1];
    if (const Vector hook = track_.ends[1].hook; hook != Vector()) {
        caps_[1] = {isBend(hook) && hook.x > shortestSerifedBend ? Serif : Cut, 0.7};
    } else if (types_[1] == StrokeType::Dian) {
        caps_[1] = {Round};
    } else if (joints_[1].isHidden()) {
        sink(1);
        if (kind == PenJoint::Kind::Corner && types_[1] != StrokeType::Heng)
            seat.past = seat.half;
    } else if (types_[1] == StrokeType::Heng) {
        const double room = kind == PenJoint::Kind::Through ? seat.protrusion() + 30 : length / 2;
        const double size = std::min(
            {sizeFor(length, 700, 0.55), 0.62 + headroomOf(places, index) / 100, room / 128});
        caps_[1] = {Serif, std::max(size, 0.45)};
    } else if (types_[1] == StrokeType::Na) {
        caps_[1] = {Blade, sizeFor(length, 650, 0.6)};
    } else if (types_[1] == StrokeType::Shu) {
        caps_[1] = {Foot};
    }
}

} // namespace zigen
