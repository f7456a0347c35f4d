#include "core/radicals/outline_match.h"

#include <Eigen/Cholesky>

namespace zigen {
namespace {

constexpr double mostInkChange = 0.12;
/// Scales are multiples of this, so that they read well.
constexpr double scaleStep = 0.005;

constexpr Ems fittingSpacing{0.035};
constexpr Ems checkingSpacing{0.008};

// In tolerances.
/// How far off an edge is still followed, since the first placing is only by the boxes.
constexpr double searchReach = 2.5;
/// After two rounds, a fit that has a point so far off will not come within the tolerance.
constexpr double hopelessMiss = 1.5;
/// A smaller step changes nothing that the rounding of the transform leaves.
constexpr double settledStep = 0.05;

// Against the weight of 1 that a point has for being one tolerance off.
constexpr double weightOfAnyPoint = 0.3;
constexpr double pullToStay = 0.02;
/// The share of each step that is taken, since the nearest points change as the outline moves.
constexpr double damping = 0.8;

double limitedScale(double scale)
{
    return std::clamp(scale, 1 - mostScaling, 1 + mostScaling);
}

Vector scaleBetween(const Box& from, const Box& to)
{
    return {limitedScale((to.size().x + 1e-9) / (from.size().x + 1e-9)),
            limitedScale((to.size().y + 1e-9) / (from.size().y + 1e-9))};
}

} // namespace

double tidyScale(double scale)
{
    return std::round(limitedScale(scale) / scaleStep) * scaleStep;
}

OutlineMatcher::OutlineMatcher(const Outline& wanted, double tolerance, Em em)
    : wanted_(wanted, em), tolerance_(tolerance), em_(em), map_(wanted_, searchReach * tolerance)
{
}

bool OutlineMatcher::mayFit(const Boundary& other) const
{
    const Vector scale = scaleBetween(other.box(), wanted_.box());
    const Vector miss =
        Affine::scaling(scale.x, scale.y)(other.box().size()) - wanted_.box().size();
    return std::max(std::abs(miss.x), std::abs(miss.y)) <= 2 * tolerance_;
}

std::optional<Affine> OutlineMatcher::fit(const Boundary& other) const
{
    constexpr int rounds = 4;
    // Each round leaves fewer points out of reach, or the shapes are not alike.
    constexpr std::array<double, rounds + 1> mostAstray{0.08, 0.01, 0, 0, 0};
    const Point pivot = other.box().centre();
    Vector scale = scaleBetween(other.box(), wanted_.box());
    Point centre = wanted_.box().centre();
    for (int round = 0; round <= rounds; ++round) {
        // The unknowns are the moves of the centre and of the box's sides. A weak pull to stay
        // settles those that the shape leaves free.
        const Vector half = other.box().grown(1).size() * 0.5;
        Eigen::Matrix4d normal = Eigen::Matrix4d::Identity() * pullToStay;
        Eigen::Vector4d right = Eigen::Vector4d::Zero();
        double astray = 0;
        double farthest = 0;
        other.walk(fittingSpacing * em_, [&](Point at, Vector direction) {
            const Vector arm = at - pivot;
            const auto way =
                map_.wayFrom(centre + Vector{arm.x * scale.x, arm.y * scale.y}, direction);
            if (!way)
                return ++astray <= mostAstray[round] * static_cast<double>(other.facets().size());
            const double length = way->length();
            const Vector n =
                length > 1e-6 ? *way * (1 / length) : Vector{direction.y, -direction.x};
            const Eigen::Vector4d row(n.x, n.y, n.x * arm.x / half.x, n.y * arm.y / half.y);
            // It is the farthest points that decide, so they count for more.
            const double weight = weightOfAnyPoint + std::pow(length / tolerance_, 2);
            normal += weight * row * row.transpose();
            right += weight * length * row;
            farthest = std::max(farthest, length);
            return true;
        });
        if (astray > mostAstray[round] * static_cast<double>(other.facets().size()) ||
            (round >= 2 && farthest > hopelessMiss * tolerance_))
            return std::nullopt;
        const Eigen::Vector4d step = normal.ldlt().solve(right) * damping;
        if (round == rounds || (round > 0 && step.norm() < settledStep * tolerance_))
            break;
        centre = centre + Vector{step[0], step[1]};
        scale = {limitedScale(scale.x + step[2] / half.x),
                 limitedScale(scale.y + step[3] / half.y)};
    }
    Affine transform = Affine::scaling(tidyScale(scale.x), tidyScale(scale.y));
    transform = Affine::translation(rounded(centre - transform(pivot))) * transform;
    if (!accepts(other.mapped(transform)))
        return std::nullopt;
    return transform;
}

bool OutlineMatcher::accepts(const Boundary& placed) const
{
    return std::abs(placed.area() - wanted_.area()) <= mostInkChange * std::abs(wanted_.area()) &&
           staysNear(placed, map_) && staysNear(wanted_, BoundaryMap(placed, tolerance_));
}

bool OutlineMatcher::staysNear(const Boundary& one, const BoundaryMap& other) const
{
    const auto isNear = [&](Point at, Vector direction) {
        const auto way = other.wayFrom(at, direction);
        return way && way->length() <= tolerance_;
    };
    return std::ranges::all_of(one.facets(),
                               [&](const auto& facet) { return isNear(facet.start(), {}); }) &&
           one.walk(checkingSpacing * em_, isNear);
}

} // namespace zigen
