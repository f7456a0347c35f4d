#include "core/analysis/cuts.h"

namespace zigen {
namespace {

constexpr double nearlyRightAngle = radiansOf(85);

/// Step 1. A serif is a short run of links between two long ones or concave corners, with no curve
/// that turns a right angle and no right angle between two lines, as a square end has.
std::vector<int> findSerifSegments(const CanonicalOutline& outline,
                                   const std::vector<bool>& isCutPoint, const Limits& limits)
{
    const std::vector<Link>& links = outline.links;
    const auto isShort = [&](int i) { return links[i].length < limits.serifLength; };
    std::vector<int> serifs(links.size(), -1);
    for (int head = 0; head < std::ssize(links); ++head) {
        if (!isShort(head) || (isShort(links[head].previous) && !isCutPoint[head]))
            continue;
        double length = 0;
        bool gentle = true;
        int count = 0;
        int end = head;
        do {
            const Link& link = links[end];
            const bool squareCorner = count > 0 && link.isLine && links[link.previous].isLine &&
                                      std::abs(outline.turnAt(end)) >= nearlyRightAngle;
            gentle = gentle && !squareCorner && dot(link.leaves, link.arrives) > -0.1;
            length += link.length;
            ++count;
            end = link.next;
        } while (end != head && isShort(end) && !isCutPoint[end]);
        if (!gentle || length > limits.serifLength || (count == 1 && links[head].isLine))
            continue;
        for (int i = head; count > 0; i = links[i].next, --count)
            serifs[i] = head;
    }
    return serifs;
}

struct CutCandidate {
    double cost = 0;
    int from = 0;
    int to = 0;

    auto operator<=>(const CutCandidate&) const = default;
};

/// The ways in which an edge may be said to run at a cut point: its tangent, and then, if it only
/// flares for a short way there, the direction of what lies beyond.
std::array<Vector, 2> coursesAt(const CanonicalOutline& outline, const Link& link, bool arriving,
                                const Limits& limits)
{
    constexpr double sharpestFlare = radiansOf(50);
    const Link& beyond = outline.links[arriving ? link.previous : link.next];
    const double turn = arriving ? turnBetween(beyond.arrives, link.leaves)
                                 : turnBetween(link.arrives, beyond.leaves);
    const Vector tangent = arriving ? link.arrives : link.leaves;
    if (link.length > limits.globalCut * 0.6 || beyond.length < link.length ||
        std::abs(turn) > sharpestFlare)
        return {tangent, tangent};
    return {tangent, arriving ? beyond.arrives : beyond.leaves};
}

/// Conditions 3 and 4. The cost weighs length and angle together, for conditions 7 and 8.
double costOfCourse(Vector in, Vector cut, Vector out, const Limits& limits)
{
    if (dot(in, cut) <= 0 || dot(in, out) < std::cos(limits.parallelAngle))
        return Box::far;
    // Parallel is not enough: the second edge must also be where the first one leads.
    const double aside = std::abs(cross(unit(in + out), cut));
    const double angle = std::abs(turnBetween(in, out));
    const bool deadStraight = aside <= limits.misalignment / 2 && angle < limits.parallelAngle / 4;
    if ((cut.length() > limits.globalCut && !deadStraight) ||
        aside > std::max(limits.misalignment, cut.length() * std::sin(limits.parallelAngle)))
        return Box::far;
    return (cut.length() + 2 * aside) * (1 + angle);
}

/// Conditions 1 to 6.
std::optional<double> costOfCut(const CanonicalOutline& outline, const GlobalCuts& cuts, int from,
                                int to, const Limits& limits)
{
    const Link& in = outline.links[outline.links[from].previous];
    const Link& out = outline.links[to];
    if (from == to || outline.links[from].next == to || out.next == from ||
        dot(in.arrives, out.leaves) < 0 ||
        (cuts.serifOfLink[from] >= 0 && cuts.serifOfLink[from] == cuts.serifOfLink[out.previous]))
        return std::nullopt;
    double cost = Box::far;
    for (const Vector arrives : coursesAt(outline, in, true, limits)) {
        for (const Vector leaves : coursesAt(outline, out, false, limits))
            cost = std::min(cost, costOfCourse(arrives, out.from - in.to, leaves, limits));
    }
    return cost < Box::far && outline.ink.holds(in.to, out.from) ? std::optional(cost)
                                                                 : std::nullopt;
}

} // namespace

GlobalCuts findGlobalCuts(const CanonicalOutline& outline, const NearPoints& near,
                          const Limits& limits)
{
    const size_t count = outline.links.size();
    GlobalCuts cuts{{}, {}, std::vector(count, -1)};
    std::vector<bool> isCutPoint(count);
    for (int i = 0; i < std::ssize(outline.links); ++i) {
        isCutPoint[i] = outline.turnAt(i) < -limits.cornerAngle;
        if (isCutPoint[i])
            cuts.cutPoints.push_back(i);
    }
    cuts.serifOfLink = findSerifSegments(outline, isCutPoint, limits);

    std::vector<CutCandidate> candidates;
    for (const int from : cuts.cutPoints) {
        near.visit(outline.links[from].from, longCutFactor * limits.globalCut, [&](int to) {
            if (const auto cost =
                    isCutPoint[to] ? costOfCut(outline, cuts, from, to, limits) : std::nullopt)
                candidates.push_back({*cost, from, to});
        });
    }
    std::ranges::sort(candidates);
    std::vector<bool> reached(count);
    for (const CutCandidate& cut : candidates) {
        if (cuts.cutFrom[cut.from] < 0 && !reached[cut.to] && cuts.cutFrom[cut.to] != cut.from) {
            cuts.cutFrom[cut.from] = cut.to;
            reached[cut.to] = true;
        }
    }
    return cuts;
}

} // namespace zigen
