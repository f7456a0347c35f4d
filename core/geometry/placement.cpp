#include "core/geometry/placement.h"

#include <numbers>

namespace zigen {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

} // namespace

Placement Placement::of(const Affine& map)
{
    const double sign = map.mirrors() && map.xx < 0 ? -1 : 1;
    const Vector x = Vector{map.xx, map.yx} * sign;
    const double angle = std::atan2(x.y, x.x);
    const Vector y = Affine::rotation(-angle)(Vector{map.xy, map.yy});
    return {{map.dx, map.dy},
            x.length() * sign,
            y.y,
            y.y == 0 ? 0 : std::atan(y.x / y.y) / radiansPerDegree,
            angle / radiansPerDegree};
}

Affine Placement::map() const
{
    Affine turn = Affine::rotation(rotation * radiansPerDegree);
    if (std::fmod(rotation, 90) == 0)
        turn = {std::round(turn.xx), std::round(turn.yx), std::round(turn.xy), std::round(turn.yy)};
    return Affine::translation(offset) * turn * Affine{1, 0, std::tan(skew * radiansPerDegree)} *
           Affine::scaling(scaleX, scaleY);
}

Affine mapBetween(const Box& from, const Box& to)
{
    const auto scale = [&](Axis axis) {
        return from.size()[axis] > 0 ? to.size()[axis] / from.size()[axis] : 1;
    };
    return Affine::translation(to.centre() - from.centre()) *
           Affine::scaling(scale(Axis::X), scale(Axis::Y)).about(from.centre());
}

} // namespace zigen
