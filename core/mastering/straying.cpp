#include "core/mastering/straying.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

constexpr Ems strayFlatness{0.001};
constexpr Ems straySpacing{0.03};
/// An edge is hidden if there is ink this far outside it.
constexpr Ems depthOfHiding{0.003};
/// How far an edge that is hidden in one drawing may move in, and out through the white.
constexpr Ems farthestSinking{0.035};
constexpr Ems farthestRising{0.07};

} // namespace

StrayMeter::StrayMeter(const Outline& a, const Outline& b, Em em)
    : inks_{Ink(a, strayFlatness * em), Ink(b, strayFlatness * em)}, em_(em)
{
}

double StrayMeter::strayingOf(const Contour& a, const Contour& b) const
{
    const std::array segments{a.segments(), b.segments()};
    const auto strays = [&](const std::array<Curve, 2>& curves, double t) {
        const std::array places{curves[0].at(t), curves[1].at(t)};
        if (distance(places[0], places[1]) < farthestSinking * em_)
            return false;
        const Vector normal = -leftOf(unit(curves[0].derivative(t) + curves[1].derivative(t)));
        std::array<bool, 2> isHidden{};
        for (const size_t side : {0, 1})
            isHidden[side] = inks_[side].contains(
                places[side] - leftOf(unit(curves[side].derivative(t))) * (depthOfHiding * em_));
        if (!isHidden[0] && !isHidden[1])
            return false;
        const Point halfway = lerp(places[0], places[1], 0.5) - normal * (depthOfHiding * em_);
        const double rise = dot(places[1] - places[0], normal) * (isHidden[0] ? -1 : 1);
        const bool isInWhite = !inks_[0].contains(halfway) && !inks_[1].contains(halfway);
        if (isHidden[0] && isHidden[1])
            return isInWhite && std::abs(rise) > farthestSinking * em_;
        return rise < -(farthestSinking * em_) || (isInWhite && rise > farthestRising * em_);
    };
    double length = 0;
    for (size_t s = 0; s < std::min(segments[0].size(), segments[1].size()); ++s) {
        const std::array curves{segments[0][s].curve, segments[1][s].curve};
        const double span = (distance(curves[0].start(), curves[0].end()) +
                             distance(curves[1].start(), curves[1].end())) /
                            2;
        const int count = 1 + static_cast<int>(std::min(40.0, span / (straySpacing * em_)));
        for (int k = 0; k < count; ++k)
            length += strays(curves, (k + 0.5) / count) ? span / count : 0;
    }
    return length;
}

} // namespace zigen
