#include "core/splitting/arms.h"

namespace zigen {
namespace {

/// A nib stands out sharply, and a little.
constexpr Ems longestNib{0.06};
/// The triangle at the end of a Song bar rises from a blunt corner, and further.
constexpr Ems longestSerifSlope{0.13};
constexpr Ems longestHook{0.2};
/// At a concave corner of this angle, an arm has run into another stroke.
constexpr double armsEndingTurn = radiansOf(30);

struct Arm {
    Vector reach;
    /// It turns back by itself, and does not run into a corner.
    bool hasEnd = true;
    /// No other stroke covers any of it.
    bool isInOpen = true;
};

/// Forwards if `way` is 1, and backwards if it is -1.
Arm armAt(const EdgeRings& rings, int place, int way)
{
    const Vector first = way > 0 ? rings[place].leaves : -rings[place].arrives;
    Arm arm;
    int edge = way > 0 ? place : rings[place].previous;
    for (const int start = edge;;) {
        const Curve& curve = rings[edge].curve;
        arm.isInOpen = arm.isInOpen && !rings[edge].isHidden;
        for (const double t : {0.25, 0.5, 0.75, 1.0}) {
            const double along = way > 0 ? t : 1 - t;
            if (dot(curve.derivative(std::clamp(along, 0.01, 0.99)) * way, first) <= 0)
                return arm;
            arm.reach = curve.at(along) - rings.at(place);
        }
        const int joint = way > 0 ? rings[edge].next : edge;
        edge = way > 0 ? joint : rings[edge].previous;
        if (rings.turnAt(joint) < -armsEndingTurn || edge == start)
            return {arm.reach, false, false};
    }
}

} // namespace

bool isFootOfSerif(const EdgeRings& rings, int corner, Em em)
{
    const bool isBlunt = rings.turnAt(corner) > -bluntCorner;
    return std::ranges::any_of(std::array{1, -1}, [&](int way) {
        const Arm arm = armAt(rings, corner, way);
        // A triangle is tall enough to touch the stroke above it.
        return isBlunt ? arm.hasEnd && arm.reach.length() < longestSerifSlope * em
                       : arm.isInOpen && arm.reach.length() < longestNib * em;
    });
}

bool isFootOfHook(const EdgeRings& rings, int corner, Em em)
{
    return std::ranges::any_of(std::array{1, -1}, [&](int way) {
        const Arm hook = armAt(rings, corner, way);
        const Vector stem = armAt(rings, corner, -way).reach;
        const auto heads = [](Vector v, double least, double most) {
            const double degrees = std::atan2(v.y, v.x) / radiansOf(1);
            return Span{least, most}.contains(degrees < 0 ? degrees + 360 : degrees);
        };
        // It flicks left from the foot of an upright, or up from the right end of a stroke.
        return hook.isInOpen && hook.reach.length() < std::min(longestHook * em, stem.length()) &&
               ((heads(hook.reach, 120, 197) && heads(stem, 45, 135)) ||
                (heads(hook.reach, 53, 127) && heads(stem, 107, 192)));
    });
}

} // namespace zigen
