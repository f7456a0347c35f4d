#include "core/guiding/pen_line.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// A stretch that strays less from its chord is straight.
constexpr double straightLeg = 4;
constexpr double shortestPenLeg = 25;
/// As sines: one that tilts less in the guide, or where it is wanted, is level or upright.
constexpr double squareInGuide = 0.025;
constexpr double squareInPlace = 0.04;
/// One that tilts more, and falls, is always a curve, so that all its users have the same points.
constexpr double slantOfCurvedLeg = 0.25;
/// A leg of this length may bow by this share of it, and a shorter one by less.
constexpr double lengthOfFreeBow = 450;
constexpr double mostBowOfLeg = 0.2;
/// The designer's strokes bow more than the guide's where they have room. No leg bows by more than
/// this factor of the guide's, and this share more.
constexpr double gainOfBow = 1.2;
constexpr double addedBowOfLeg = 0.025;

/// One end of a tapering stroke is so many times as wide as the other.
constexpr double plainTaper = 1.25;
/// As a sine. A stroke that rises more at its end is meant to.
constexpr double steepestRiseOfSag = 0.4;

using LegPoints = std::array<Point, Track::count>;

LegPoints stretchIn(const Track& track, int index)
{
    LegPoints points;
    for (size_t i = 0; i < points.size(); ++i)
        points[i] =
            track.at((index + static_cast<double>(i) / Track::lastPoint) / (track.corners + 1));
    return points;
}

bool isStraightStretch(const LegPoints& points)
{
    return std::ranges::all_of(points, [&](Point at) {
        return distanceToLineSegment(at, points.front(), points.back()) < straightLeg;
    });
}

double tiltOfStretch(const LegPoints& points)
{
    const Vector way = unit(points.back() - points.front());
    return std::min(std::abs(way.x), std::abs(way.y));
}

/// For each of a few places along the chord, the height that fits best follows by least squares.
Point bendThrough(const LegPoints& points)
{
    const Vector chord = points.back() - points.front();
    const double square = dot(chord, chord) + 1e-9;
    const double highest = 2 * mostBowOfLeg * std::min(1.0, chord.length() / lengthOfFreeBow);
    std::pair<double, Vector> best(Box::far, {});
    for (const double along :
         {0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85}) {
        std::array<double, 3> sums{};
        for (const Point point : points) {
            const double x = std::clamp(dot(point - points[0], chord) / square, 0.0, 1.0);
            const double y = cross(chord, point - points[0]) / square;
            const double t = x / (along + std::sqrt(along * along + (1 - 2 * along) * x));
            const double share = 2 * t * (1 - t);
            sums = {sums[0] + share * share, sums[1] + share * y, sums[2] + y * y};
        }
        const double height = std::clamp(sums[1] / (sums[0] + 1e-9), -highest, highest);
        if (const double miss = height * height * sums[0] - 2 * height * sums[1] + sums[2];
            miss < best.first - 1e-5)
            best = {miss, chord * along + Vector{-chord.y, chord.x} * height};
    }
    return points[0] + best.second;
}

} // namespace

Vector PenLeg::setsOut() const
{
    return unit(bend.value_or(to) - from);
}

Vector PenLeg::arrives() const
{
    return unit(to - bend.value_or(from));
}

Point PenLeg::at(double t) const
{
    return bend ? lerp(lerp(from, *bend, t), lerp(*bend, to, t), t) : lerp(from, to, t);
}

double PenLeg::bow() const
{
    return bowThrough(from, at(0.5), to);
}

void PenLeg::limitBow(Span bows)
{
    const double change = std::clamp(bow(), bows.low, bows.high) - bow();
    bend = bend.value_or(at(0.5)) + Vector{-run().y, run().x} * (2 * change);
}

void PenLeg::endLevelIfItSags()
{
    if (!bend || run().y >= 0 || arrives().x <= 0 || arrives().y <= 0 ||
        arrives().y > steepestRiseOfSag)
        return;
    const double lowest = (from.y - bend->y) / (from.y - 2 * bend->y + to.y);
    bend = lerp(from, *bend, lowest);
    to.y = bend->y;
}

double PenLeg::spareAt(size_t end) const
{
    return bend ? 0.7 * distance(*bend, end == 0 ? from : to) : run().length();
}

void PenLeg::moveEnd(size_t end, Vector by)
{
    const Vector outwards = end == 0 ? setsOut() * -1 : arrives();
    if (const double back = -dot(by, outwards); back > spareAt(end) / 2)
        by = by * (spareAt(end) / 2 / back);
    if (dot(by, outwards) < 0 && run().length() - by.length() < shortestPenLeg)
        return;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (!bend && from[axis] == to[axis])
            from[axis] = to[axis] += std::exchange(by[axis], 0) / 2;
    }
    (end == 0 ? from : to) = (end == 0 ? from : to) + by;
    if (bend)
        bend = *bend + by * 0.3;
}

std::vector<PenLeg> legsAlong(const Track& place, const Track& guide)
{
    std::vector<PenLeg> legs;
    for (int i = 0; i <= place.corners; ++i) {
        const LegPoints own = stretchIn(place, i);
        const LegPoints guided = stretchIn(guide, i);
        PenLeg leg{legs.empty() ? own.front() : legs.back().to, own.back()};
        if (!isStraightStretch(guided) ||
            (tiltOfStretch(own) > slantOfCurvedLeg && leg.run().y < 0)) {
            leg.bend = bendThrough(own);
            const double most =
                addedBowOfLeg +
                gainOfBow *
                    std::abs(PenLeg{guided.front(), guided.back(), bendThrough(guided)}.bow());
            leg.limitBow({-most, most});
        } else if (tiltOfStretch(guided) < squareInGuide || tiltOfStretch(own) < squareInPlace) {
            const Axis axis = std::abs(leg.run().x) < std::abs(leg.run().y) ? Axis::X : Axis::Y;
            if (legs.empty())
                leg.from[axis] = std::midpoint(leg.from[axis], leg.to[axis]);
            leg.to[axis] = leg.from[axis];
        }
        if (leg.run().length() < shortestPenLeg)
            leg = {leg.from, leg.from + (leg.run() == Vector() ? Vector{1, 0} : unit(leg.run())) *
                                            shortestPenLeg};
        legs.push_back(leg);
    }
    return legs;
}

bool isPlainlyWiderAt(const Track& guide, size_t end)
{
    return guide.ends.at(end).width > plainTaper * guide.ends.at(1 - end).width;
}

Track laidOn(Track track, const std::vector<PenLeg>& legs)
{
    for (size_t i = 0; i < Track::count; ++i) {
        const double place = static_cast<double>(legs.size() * i) / Track::lastPoint;
        const size_t leg = std::min(static_cast<size_t>(place), legs.size() - 1);
        track.points[i] = legs[leg].at(place - static_cast<double>(leg));
    }
    return track;
}

} // namespace zigen
