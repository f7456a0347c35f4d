#include "core/spines/bending.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/least_squares.h"

namespace zigen {
namespace {

// Against the weight of 1 that each rib has in placing the points.
/// For a point that is on the curve, or is a handle in a rigid end.
constexpr double weightOfPinned = 1e6;
/// For any other handle, so that it does not slide far along its curve.
constexpr double weightOfHandle = 0.02;

/// As a share of its length before.
constexpr double shortArm = 0.6;

/// Lagrange's polynomial through the nodes from one corner to the next, over their distances.
std::pair<Point, Vector> onStretch(const Spine& spine, const std::vector<Point>& nodes, size_t from,
                                   double share)
{
    size_t first = from;
    size_t last = from + 1;
    while (!spine.isCorner[first])
        --first;
    while (!spine.isCorner[last])
        ++last;
    std::vector<double> knots{0};
    for (size_t i = first; i < last; ++i)
        knots.push_back(knots.back() + distance(spine.nodes[i], spine.nodes[i + 1]));
    const auto at = [&](double t) {
        Vector sum;
        for (size_t i = 0; i < knots.size(); ++i) {
            double weight = 1;
            for (size_t k = 0; k < knots.size(); ++k)
                weight *= k == i ? 1 : (t - knots[k]) / (knots[i] - knots[k]);
            sum = sum + (nodes[first + i] - nodes[first]) * weight;
        }
        return nodes[first] + sum;
    };
    const double t = std::lerp(knots[from - first], knots[from - first + 1], share);
    const double step = 0.01 * knots.back();
    return {at(t), unit(at(t + step) - at(t - step))};
}

/// The rigid motion of the stroke at one place along it.
Affine motionAt(const Spine& spine, const std::vector<Point>& nodes, double node)
{
    const auto [from, way] = onSpine(spine, spine.nodes, node);
    const auto [to, newWay] = onSpine(spine, nodes, node);
    const Vector turn = unit({dot(way, newWay), cross(way, newWay)});
    const Affine rotation =
        std::abs(turn.y) < 1e-9 && turn.x >= 0 ? Affine() : Affine{turn.x, turn.y, -turn.y, turn.x};
    return Affine::translation(to - Point()) * rotation * Affine::translation(Point() - from);
}

} // namespace

std::pair<Point, Vector> onSpine(const Spine& spine, const std::vector<Point>& nodes, double node)
{
    const size_t from = std::min(static_cast<size_t>(node), nodes.size() - 2);
    auto [at, way] = onStretch(spine, nodes, from, node - static_cast<double>(from));
    if (from > 0 && node == static_cast<double>(from) && spine.isCorner[from])
        way = unit(way + onStretch(spine, nodes, from - 1, 1).second);
    return {at, way};
}

std::pair<Point, Vector> carriedBy(const Spine& spine, const std::vector<Point>& nodes, Point at)
{
    const double node = std::ranges::min(spine.ribs, {}, [&](const Spine::Rib& rib) {
                            return distance(rib.place.on(spine.contour), at);
                        }).node;
    return {motionAt(spine, nodes, node)(at), onSpine(spine, nodes, node).second};
}

double exactWidthOf(const Spine& spine)
{
    std::array<std::vector<double>, 2> sides;
    for (const Spine::Rib& rib : spine.ribs) {
        if (rib.node == std::floor(rib.node))
            continue;
        const auto [middle, way] = onSpine(spine, spine.nodes, rib.node);
        const double off = cross(way, rib.place.on(spine.contour) - middle);
        sides.at(off > 0 ? 0 : 1).push_back(std::abs(off));
    }
    if (sides[0].empty() || sides[1].empty())
        return spine.width;
    std::ranges::for_each(sides, std::ranges::sort);
    return sides[0][sides[0].size() / 2] + sides[1][sides[1].size() / 2];
}

std::vector<Point> withShortArmsEased(const Spine& spine, std::vector<Point> nodes)
{
    for (size_t first = 0, last = 1; last < nodes.size(); ++last) {
        if (!spine.isCorner[last])
            continue;
        const Vector chord = nodes[last] - nodes[first];
        const double scale = chord.length() / distance(spine.nodes[first], spine.nodes[last]);
        for (size_t i = first + 1; i < last && scale < shortArm; ++i) {
            const Point foot =
                nodes[first] + unit(chord) * dot(nodes[i] - nodes[first], unit(chord));
            nodes[i] = lerp(foot, nodes[i], scale / shortArm * scale / shortArm);
        }
        first = last;
    }
    return nodes;
}

Contour bent(const Spine& spine, const std::vector<Point>& nodes, double widening)
{
    const Contour& drawn = spine.contour;
    if (nodes == spine.nodes && widening == 0)
        return drawn;
    LeastSquares moves(drawn.size(), 2);
    // Each point goes with the rib in which it has the greatest share.
    std::vector<std::pair<double, const Spine::Rib*>> owners(drawn.points.size(), {0, nullptr});
    const auto moveOf = [&](const Spine::Rib& rib, Point at) {
        const Vector move = motionAt(spine, nodes, rib.node)(at + rib.widening * widening) - at;
        return std::array{move.x, move.y};
    };
    for (const Spine::Rib& rib : spine.ribs) {
        std::vector<LeastSquares::Term> terms;
        for (size_t i = 0; i < rib.place.points.size(); ++i) {
            const auto [point, weight] =
                terms.emplace_back(LeastSquares::Term{rib.place.points[i], rib.place.weights[i]});
            if (weight > owners[point].first)
                owners[point] = {weight, &rib};
        }
        moves.ask(terms, moveOf(rib, rib.place.on(drawn)), 1);
    }
    for (int i = 0; i < drawn.size(); ++i) {
        // A point that coincides with the next starts no curve, and so has no rib.
        int owned = i;
        while (!owners[owned].second)
            owned = drawn.step(owned, 1);
        const Spine::Rib& rib = *owners[owned].second;
        const bool isRigid =
            rib.node == std::floor(rib.node) && spine.isCorner[static_cast<size_t>(rib.node)];
        moves.ask(std::array{LeastSquares::Term{i, 1}}, moveOf(rib, drawn.points[i].at),
                  isRigid || drawn.points[i].isOnCurve() ? weightOfPinned : weightOfHandle);
    }
    const std::vector<double> solution = moves.solve();
    Contour result = drawn;
    for (int i = 0; i < drawn.size(); ++i)
        result.points[i].at = drawn.points[i].at + Vector{solution[i], solution[drawn.size() + i]};
    restoreJoins(drawn, result);
    return result;
}

} // namespace zigen
