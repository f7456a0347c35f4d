#include "core/analysis/stem_edges.h"

namespace zigen {
namespace {

/// How far the slopes of one edge's parts, or of one stem's edges, may differ.
constexpr double slopeTolerance = radiansOf(7);
/// A flat curve is also this many times longer than its bulge.
constexpr double flatAspect = 16;
constexpr Ems shortestFlat{0.012};
constexpr Ems widestCounter{0.4};

class EdgeFinder {
public:
    EdgeFinder(const CanonicalOutline& outline, const NearPoints& near, const Limits& limits)
        : outline_(outline), links_(outline.links), near_(near), limits_(limits),
          edgeOf_(links_.size(), -1)
    {
    }

    StemFindings find()
    {
        mergeEdges(findFollowers());
        pairEdges();
        return std::move(found_);
    }

private:
    /// Stage A.
    bool isFlat(const Link& link) const
    {
        return link.length >= shortestFlat * limits_.em && link.bulge <= limits_.flatness &&
               link.bulge * flatAspect <= link.length;
    }

    /// Short links cannot hold their slope, so the epsilon rule stands in for it.
    bool haveOneSlope(const Link& a, const Link& b) const
    {
        const auto both = [&](Axis axis) {
            return runsAlong(a, axis, limits_) && runsAlong(b, axis, limits_);
        };
        const double cosine = dot(a.direction(), b.direction());
        return cosine > std::cos(slopeTolerance) ||
               (cosine > 0 && (both(Axis::X) || both(Axis::Y)));
    }

    /// Stage B: the nearest point that a ray from `point` reaches through the ink.
    std::optional<int> pointInLine(int point, Vector direction) const
    {
        const Point from = links_[point].from;
        std::optional<int> best;
        double nearest = Box::far;
        near_.visit(from, limits_.globalCut * 1.5, [&](int other) {
            const Vector apart = links_[other].from - from;
            const double ahead = dot(apart, direction);
            if (ahead > 0 && ahead < nearest &&
                std::abs(cross(direction, apart)) <= std::min(limits_.misalignment, ahead / 2) &&
                outline_.ink.holds(from, links_[other].from)) {
                nearest = ahead;
                best = other;
            }
        });
        return best;
    }

    /// For each flat link, the one that carries its edge on, or -1.
    std::vector<int> findFollowers()
    {
        std::vector<int> followers(links_.size(), -1);
        std::vector<bool> followed(links_.size());
        std::set<std::pair<int, int>> hidden;
        // Only at a concave corner does an edge point into the ink.
        const auto entersInk = [&](int point) {
            return outline_.turnAt(point) < -limits_.cornerAngle;
        };
        for (int i = 0; i < std::ssize(links_); ++i) {
            const Link& link = links_[i];
            if (!isFlat(link))
                continue;
            int follower = link.next;
            if (const auto end = entersInk(link.next) ? pointInLine(link.next, link.direction())
                                                      : std::nullopt) {
                hidden.emplace(link.next, *end);
                follower = *end;
            }
            if (const auto start = entersInk(i) ? pointInLine(i, -link.direction()) : std::nullopt)
                hidden.emplace(*start, i);
            if (follower != i && !followed[follower] && isFlat(links_[follower]) &&
                haveOneSlope(link, links_[follower])) {
                followers[i] = follower;
                followed[follower] = true;
            }
        }
        for (const auto& [from, to] : hidden)
            found_.hidden.push_back({from, to});
        return followers;
    }

    /// Stages C and D. An edge ends where a curve of flat pieces has turned too far in all.
    void mergeEdges(const std::vector<int>& followers)
    {
        std::vector<bool> follows(links_.size());
        for (const int follower : followers) {
            if (follower >= 0)
                follows[follower] = true;
        }
        for (const bool headsOnly : {true, false}) {
            for (int head = 0; head < std::ssize(links_); ++head) {
                if (edgeOf_[head] >= 0 || !isFlat(links_[head]) || (headsOnly && follows[head]))
                    continue;
                StemEdge edge{links_[head].from, {}, Slope::Diagonal, {}};
                for (int i = head;
                     i >= 0 && edgeOf_[i] < 0 && haveOneSlope(links_[head], links_[i]);
                     i = followers[i]) {
                    edgeOf_[i] = static_cast<int>(found_.edges.size());
                    edge.links.push_back(i);
                    edge.to = links_[i].to;
                }
                const Link whole{edge.from, edge.to, {}, {}};
                edge.slope = runsAlong(whole, Axis::X, limits_)   ? Slope::Horizontal
                             : runsAlong(whole, Axis::Y, limits_) ? Slope::Vertical
                                                                  : Slope::Diagonal;
                found_.edges.push_back(std::move(edge));
            }
        }
    }

    /// Stage E. Rays from each link find the edges opposite, which spares trying every pair.
    void pairEdges()
    {
        const double widest = std::max(limits_.widestHorizontal, limits_.widestVertical);
        std::vector<std::tuple<int, int, bool>> pairs;
        for (int i = 0; i < std::ssize(links_); ++i) {
            if (edgeOf_[i] < 0)
                continue;
            const Link& link = links_[i];
            for (const bool black : {true, false}) {
                for (const double share : {0.25, 0.75}) {
                    const Vector across = leftOf(link.direction()) * (black ? 1 : -1);
                    const auto hit =
                        outline_.ink.castRay(lerp(link.from, link.to, share) + across * link.bulge,
                                             across, black ? widest : widestCounter * limits_.em);
                    const int other = hit ? edgeOf_[hit->chord->segment] : -1;
                    if (other >= 0 && other != edgeOf_[i])
                        pairs.emplace_back(std::min(other, edgeOf_[i]), std::max(other, edgeOf_[i]),
                                           black);
                }
            }
        }
        std::ranges::sort(pairs);
        pairs.erase(std::ranges::unique(pairs).begin(), pairs.end());
        for (const auto& [first, second, black] : pairs)
            addStem(first, second, black);
    }

    void addStem(int first, int second, bool black)
    {
        const StemEdge& a = found_.edges[first];
        const StemEdge& b = found_.edges[second];
        const double cosine = -dot(unit(a.to - a.from), unit(b.to - b.from));
        const bool upright = a.slope == b.slope && a.slope != Slope::Diagonal;
        if (cosine < (upright ? 0 : std::cos(slopeTolerance)))
            return;
        const Vector along = unit((a.to - a.from) - (b.to - b.from));
        const auto place = [&](Point p) { return dot(p - a.from, along); };
        const Span shared = Span{0, place(a.to)}.overlap({place(b.to), place(b.from)});
        if (shared.length() <= 0)
            return;
        const auto on = [&](const StemEdge& edge, double at) {
            return lerp(edge.from, edge.to,
                        (at - place(edge.from)) / (place(edge.to) - place(edge.from)));
        };
        SlopedStem stem{
            black,
            upright ? a.slope : Slope::Diagonal,
            {first, second},
            {on(a, shared.low), on(a, shared.high), on(b, shared.high), on(b, shared.low)}};
        stem.width = (distance(stem.corners[0], stem.corners[3]) +
                      distance(stem.corners[1], stem.corners[2])) /
                     2;

        // "Most of the trapezoid". And a stroke's two ends also face each other across its ink.
        int agreeing = 0;
        for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9})
            agreeing +=
                outline_.ink.contains(lerp(stem.start(), stem.end(), share)) == black ? 1 : 0;
        if (agreeing >= 3 && stem.length() >= (black ? stem.width : shortestFlat * limits_.em * 2))
            found_.stems.push_back(stem);
    }

    const CanonicalOutline& outline_;
    const std::vector<Link>& links_;
    const NearPoints& near_;
    const Limits& limits_;
    std::vector<int> edgeOf_;
    StemFindings found_;
};

} // namespace

StemFindings findSlopedStems(const CanonicalOutline& outline, const NearPoints& near,
                             const Limits& limits)
{
    return EdgeFinder(outline, near, limits).find();
}

} // namespace zigen
