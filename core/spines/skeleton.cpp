#include "core/spines/skeleton.h"

#include "core/geometry/ink.h"
#include "core/geometry/placement.h"
#include "core/spines/bending.h"
#include "core/weight/weight.h"

namespace zigen {
namespace {

constexpr Ems seatFlattening{0.001};
/// An end is in a stroke if it is so near to its ink, as one that is flush with its edge is.
constexpr Ems seatReach{0.003};
/// The sine of the least angle between two strokes at which one can slide into the other.
constexpr double leastSineOfSeat = 0.3;
constexpr int mostBoxRounds = 3;

bool hasCounter(const Outline& outline, const Contour& contour)
{
    const Box box = contour.bounds();
    return std::ranges::any_of(outline, [&](const Contour& other) {
        return other.closed && other.area() < 0 && box.contains(other.bounds().min) &&
               box.contains(other.bounds().max);
    });
}

/// A stroke that is squeezed must not be turned inside out: its ends need their room.
void leaveRoomForEnds(const Spine& spine, std::vector<Point>& nodes)
{
    const double drawn = distance(spine.nodes.front(), spine.nodes.back());
    const double least = std::min(drawn, spine.ends[0].length + spine.ends[1].length);
    const double length = distance(nodes.front(), nodes.back());
    const Point middle = lerp(nodes.front(), nodes.back(), 0.5);
    for (Point& node : nodes)
        node = length > 0 && length < least ? lerp(middle, node, least / length) : node;
}

Outline stretchedBySpines(const Skeleton& skeleton, const Box& from, const Box& to)
{
    Affine map = mapBetween(from, to);
    Outline result;
    for (int round = 0; round < mostBoxRounds; ++round) {
        Skeleton::Pose pose = skeleton.pose();
        for (size_t i = 0; i < pose.size(); ++i) {
            for (Point& node : pose[i])
                node = map(node);
            leaveRoomForEnds(*skeleton.spines()[i], pose[i]);
        }
        result = skeleton.posed(skeleton.settled(pose));
        // The widths at the sides were not scaled, so the ink has missed the box a little.
        map = mapBetween(bounds(result), to) * map;
    }
    return result;
}

} // namespace

Skeleton::Skeleton(Outline outline, Em em) : outline_(std::move(outline))
{
    std::vector<Ink> inks;
    for (const Contour& contour : outline_) {
        spines_.push_back(hasCounter(outline_, contour) ? std::nullopt : findSpine(contour, em));
        inks.emplace_back(spines_.back() ? Outline{contour} : Outline(), seatFlattening * em);
    }
    for (size_t stroke = 0; stroke < spines_.size(); ++stroke) {
        for (size_t end = 0; spines_[stroke] && end < 2; ++end) {
            const size_t node = spines_[stroke]->nodeOfEnd(end);
            const Point at = spines_[stroke]->nodes[node];
            for (size_t host = 0; host < spines_.size(); ++host) {
                if (host != stroke && spines_[host] &&
                    (inks[host].contains(at) || inks[host].hasChordNear(at, seatReach * em))) {
                    seats_.push_back({{stroke, node}, host});
                    break;
                }
            }
        }
    }
}

bool Skeleton::isWhole() const
{
    return std::ranges::all_of(spines_, [](const auto& spine) { return spine.has_value(); });
}

Skeleton::Pose Skeleton::pose() const
{
    Pose pose;
    for (const auto& spine : spines_)
        pose.push_back(spine ? spine->nodes : std::vector<Point>());
    return pose;
}

Skeleton::Pose Skeleton::settled(Pose pose, const std::set<Node>& free) const
{
    const Pose given = pose;
    for (const auto& [end, host] : seats_) {
        const Spine& own = *spines_[end.stroke];
        const std::vector<Point>& hostNodes = given[host];
        const bool hostStays = hostNodes == spines_[host]->nodes;
        if (free.contains(end) || (hostStays && given[end.stroke] == own.nodes))
            continue;
        const auto [seat, hostWay] = carriedBy(*spines_[host], hostNodes, own.nodes[end.node]);
        // It gets longer or shorter, and so stays level if it was.
        const Point at = given[end.stroke][end.node];
        const Vector way = onSpine(own, given[end.stroke], static_cast<double>(end.node)).second;
        const double sine = cross(hostWay, way);
        const Point slid = at + way * (cross(hostWay, seat - at) / sine);
        Span alongHost{0, 0};
        for (const Point node : hostNodes)
            alongHost = alongHost.joined({dot(node - seat, hostWay), dot(node - seat, hostWay)});
        const double slide = dot(slid - seat, hostWay);
        if (std::abs(sine) >= leastSineOfSeat && slide >= alongHost.low - own.width / 2 &&
            slide <= alongHost.high + own.width / 2)
            pose[end.stroke][end.node] = slid;
        else if (!hostStays)
            pose[end.stroke][end.node] = seat;
    }
    return pose;
}

Outline Skeleton::posed(const Pose& pose) const
{
    Outline outline = outline_;
    for (size_t i = 0; i < outline.size(); ++i) {
        if (spines_[i])
            outline[i] = bent(*spines_[i], pose[i]);
    }
    return outline;
}

Outline stretched(const Outline& outline, Vector scale, Em em)
{
    const Outline plain = transformed(outline, Affine::scaling(scale.x, scale.y));
    if (bounds(outline).isEmpty())
        return plain;
    if (const Skeleton skeleton(outline, em); skeleton.isWhole()) {
        Outline result = stretchedBySpines(skeleton, bounds(outline), bounds(plain));
        restoreFlushEdges(outline, result, seatReach * em);
        return result;
    }
    const Outline weighed = scaledWithWeight(outline, {scale.x, scale.y}, em);
    return std::ranges::equal(outline, weighed, {}, &Contour::size, &Contour::size) ? weighed
                                                                                    : plain;
}

} // namespace zigen
