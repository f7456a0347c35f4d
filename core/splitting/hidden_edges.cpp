#include "core/splitting/hidden_edges.h"

namespace zigen {
namespace {

/// A hidden edge may stand out of the ink by so much, which is no more than curves are followed to.
constexpr Ems unseenBulge{0.001};
constexpr Ems holdingStep{0.004};
/// Close care divides those two by this.
constexpr double closeness = 5;
/// A smooth edge that would be this near to a straight line is one.
constexpr Ems leastHiddenBend{0.0007};
/// Edges that turn by more than this are the two sides of a stroke, and get a square end.
constexpr double sharpestCorner = radiansOf(140);

/// In weights. An end counts no more of the ink ahead as the stroke that it meets.
constexpr double deepestHost = 1.2;

} // namespace

double EdgeGap::turnIn() const
{
    return turnBetween(arrives, to - from);
}

double EdgeGap::turnOut() const
{
    return turnBetween(to - from, leaves);
}

Chain pathThrough(std::initializer_list<Point> points)
{
    Chain path;
    for (const auto* point = points.begin(); point + 1 != points.end(); ++point) {
        if (distance(point[0], point[1]) > 1e-9)
            path.push_back({1, {point[0], point[1]}});
    }
    return path;
}

bool HiddenEdges::holdsAllWithin(const Chain& path) const
{
    if (path.empty() || !holds(path))
        return false;
    Chain ring = path;
    ring.push_back({1, {path.back().end(), path.front().start()}});
    const Ink within({contourOf(ring, true)}, unseenBulge * em_);
    // A small counter could lie wholly inside.
    return care_ == Care::Usual || std::ranges::none_of(ink_.chords(), [&](const Chord& chord) {
               return within.contains(chord.from) &&
                      !within.hasChordNear(chord.from, unseenBulge * em_);
           });
}

bool HiddenEdges::holds(const Chain& path) const
{
    const double share = care_ == Care::Close ? 1 / closeness : 1;
    for (const Curve& curve : path) {
        const int count = 2 + static_cast<int>(distance(curve.start(), curve.end()) /
                                               (share * holdingStep * em_));
        for (int i = 0; i < count; ++i) {
            const Point at = curve.at((i + 0.5) / count);
            if (!ink_.contains(at) && !ink_.hasChordNear(at, share * unseenBulge * em_))
                return false;
        }
    }
    return true;
}

Chain HiddenEdges::onward(const EdgeGap& gap) const
{
    const double third = gap.length() / 3;
    const Chain smooth{
        {3, {gap.from, gap.from + gap.arrives * third, gap.to - gap.leaves * third, gap.to}}};
    const double bend =
        third * std::max(std::abs(std::sin(gap.turnIn())), std::abs(std::sin(gap.turnOut())));
    return bend > leastHiddenBend * em_ && holds(smooth) ? smooth : pathThrough({gap.from, gap.to});
}

Chain HiddenEdges::closing(const EdgeGap& gap) const
{
    const bool isEnd = gap.turnIn() + gap.turnOut() > sharpestCorner;
    auto path = isEnd ? std::nullopt : corner(gap);
    return (path ? path : end(gap)).value_or(pathThrough({gap.from, gap.to}));
}

std::optional<Chain> HiddenEdges::corner(const EdgeGap& gap) const
{
    if (gap.turnIn() <= 0 || gap.turnOut() <= 0)
        return std::nullopt;
    const Point apex = gap.from + gap.arrives * (cross(gap.to - gap.from, gap.leaves) /
                                                 cross(gap.arrives, gap.leaves));
    for (const Chain& path :
         {pathThrough({gap.from, apex, gap.to}), Chain{{2, {gap.from, apex, gap.to}}}}) {
        if (holdsAllWithin(path))
            return path;
    }
    return std::nullopt;
}

std::optional<Chain> HiddenEdges::end(const EdgeGap& gap) const
{
    const Vector way = unit(gap.arrives - gap.leaves);
    const Point middle = lerp(gap.from, gap.to, 0.5);
    const double stagger = dot(gap.to - gap.from, way);
    const double reach = std::abs(stagger) + deepestHost * weight_;
    const auto far = ink_.castRay(middle, way, reach);
    const double depth = far ? far->distance : reach;
    // Halfway through and square to the stroke if there is room, or else as the other stroke lies.
    for (const double share : {0.55, 0.3, 0.12}) {
        for (const double squareness : {1.0, 0.5, 0.0}) {
            const double first = share * depth + squareness * stagger / 2;
            const double second = share * depth - squareness * stagger / 2;
            const Point a = gap.from + gap.arrives * first;
            const Point b = gap.to - gap.leaves * second;
            const Chain path = pathThrough({gap.from, a, b, gap.to});
            if (std::min(first, second) > 0 && cross(way, b - a) > 0 && holdsAllWithin(path))
                return path;
        }
    }
    return std::nullopt;
}

} // namespace zigen
