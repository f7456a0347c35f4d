#include "core/mastering/contour_matching.h"

#include <algorithm>

namespace zigen {
namespace {

/// The most segments between two paired nodes.
constexpr int mostSpannedSegments = 6;
/// How far a node may travel, beyond the move of its whole contour.
constexpr Ems farthestNodeTravel{0.16};
/// A travel this long costs as much as a turn of six degrees.
constexpr Ems costlyTravel{0.06};
/// What a new point costs, and a segment that shrinks to a point, as lengths of unmatched edge.
constexpr Ems costOfNewPoint{0.001};
constexpr Ems costOfCollapse{0.003};
/// A new point this near to a node is that node.
constexpr Ems sameNodeReach{0.0005};
constexpr int chordsOfCurve = 4;
constexpr size_t startsTried = 2;
constexpr size_t mostMatchedSegments = 400;

/// A contour as chords, twice round, so that a stretch may pass its start.
class Lap {
public:
    struct Step {
        double end;
        Vector direction;
    };

    explicit Lap(const Contour& contour) : centre_(contour.bounds().centre())
    {
        for (const Segment& segment : contour.segments())
            curves_.push_back(segment.curve);
        double length = 0;
        for (int i = 0; i < 2 * size(); ++i) {
            const Curve& curve = curveAt(i);
            firstSteps_.push_back(steps_.size());
            starts_.push_back(length);
            const int count = curve.degree == 1 ? 1 : chordsOfCurve;
            for (int k = 0; k < count; ++k) {
                const Vector chord = curve.at((k + 1.0) / count) - curve.at(1.0 * k / count);
                steps_.push_back({length += chord.length(), unit(chord)});
            }
        }
        firstSteps_.push_back(steps_.size());
        starts_.push_back(length);
    }

    int size() const { return static_cast<int>(curves_.size()); }
    const Curve& curveAt(int node) const { return curves_[node % size()]; }
    double lengthTo(int node) const { return starts_[node]; }
    const Step* stepsFrom(int node) const { return &steps_[firstSteps_[node]]; }
    size_t stepsBetween(int from, int to) const { return firstSteps_[to] - firstSteps_[from]; }
    Vector fromCentre(int node) const { return curveAt(node).start() - centre_; }
    Vector into(int node) const { return endDirection(curveAt(node + size() - 1)); }
    Vector outOf(int node) const { return startDirection(curveAt(node)); }

    /// The parameter of the segment after `node`, at a length round the lap.
    double parameterAt(int node, double length) const
    {
        const size_t count = stepsBetween(node, node + 1);
        double start = lengthTo(node);
        for (size_t k = 0; k < count; ++k) {
            const double end = stepsFrom(node)[k].end;
            if (length < end)
                return (static_cast<double>(k) + std::max(0.0, length - start) / (end - start)) /
                       static_cast<double>(count);
            start = end;
        }
        return 1;
    }

private:
    Point centre_;
    Chain curves_;
    std::vector<Step> steps_;
    std::vector<size_t> firstSteps_;
    std::vector<double> starts_;
};

using NodePair = std::array<int, 2>;

class NodePairer {
public:
    NodePairer(const Contour& a, const Contour& b, Em em) : laps_{Lap(a), Lap(b)}, em_(em) {}

    std::optional<ContourMatch> best() const
    {
        double least = Box::far;
        std::vector<NodePair> path;
        for (const NodePair& start : likelyStarts()) {
            if (std::ranges::count(path, start, [&](NodePair nodes) {
                    return NodePair{nodes[0] % laps_[0].size(), nodes[1] % laps_[1].size()};
                }) == 0)
                search(start, least, path);
        }
        if (path.empty())
            return std::nullopt;
        ContourMatch match;
        for (size_t i = 1; i < path.size(); ++i)
            addPairs(path[i - 1], path[i], match.pairs);
        const auto first = std::ranges::find_if(match.pairs, [](const ContourMatch::Pair& pair) {
            return pair.pieces[0].segment == 0 && pair.pieces[0].from == 0;
        });
        std::ranges::rotate(match.pairs, first);
        match.strain = least / std::max(1.0, laps_[0].lengthTo(laps_[0].size()) +
                                                 laps_[1].lengthTo(laps_[1].size()));
        return match;
    }

private:
    double travelOf(NodePair nodes) const
    {
        return (laps_[0].fromCentre(nodes[0]) - laps_[1].fromCentre(nodes[1])).length();
    }

    double lengthOf(size_t side, NodePair from, NodePair to) const
    {
        return laps_[side].lengthTo(to[side]) - laps_[side].lengthTo(from[side]);
    }

    /// Corners that are alike and near.
    std::vector<NodePair> likelyStarts() const
    {
        const auto& [a, b] = laps_;
        std::vector<std::pair<double, NodePair>> all;
        for (int i = 0; i < a.size(); ++i) {
            for (int k = 0; k < b.size(); ++k) {
                const double unlike =
                    (a.into(i) - b.into(k)).length() + (a.outOf(i) - b.outOf(k)).length();
                all.push_back({2 * unlike + travelOf({i, k}) / (costlyTravel * em_) +
                                   std::max(0.0, dot(a.into(i), a.outOf(i))),
                               {i, k}});
            }
        }
        const auto end = all.begin() + std::min<ptrdiff_t>(std::ssize(all), startsTried);
        std::ranges::partial_sort(all, end);
        std::vector<NodePair> starts;
        std::transform(all.begin(), end, std::back_inserter(starts),
                       [](const auto& each) { return each.second; });
        return starts;
    }

    /// The mean cosine between two stretches, each run through evenly.
    double agreement(NodePair from, NodePair to) const
    {
        const auto& [a, b] = laps_;
        const Lap::Step* x = a.stepsFrom(from[0]);
        const Lap::Step* y = b.stepsFrom(from[1]);
        const Lap::Step* const lastX = x + a.stepsBetween(from[0], to[0]);
        const Lap::Step* const lastY = y + b.stepsBetween(from[1], to[1]);
        const double perA = 1 / lengthOf(0, from, to);
        const double perB = 1 / lengthOf(1, from, to);
        double sum = 0;
        for (double done = 0; x != lastX && y != lastY;) {
            const double endA = (x->end - a.lengthTo(from[0])) * perA;
            const double endB = (y->end - b.lengthTo(from[1])) * perB;
            const double end = std::min(endA, endB);
            sum += (end - std::exchange(done, end)) * dot(x->direction, y->direction);
            ++(endA <= endB ? x : y);
        }
        return sum;
    }

    /// Anything of `most` or more may be given as `most`.
    double costOf(NodePair from, NodePair to, double travel, double most) const
    {
        const double a = lengthOf(0, from, to);
        const double b = lengthOf(1, from, to);
        const int spanned = to[0] - from[0] + to[1] - from[1];
        const double fixed =
            (a + b) * (1 + 0.005 * std::pow(travel / (costlyTravel * em_), 2)) +
            (from[0] == to[0] || from[1] == to[1] ? costOfCollapse * em_
                                                  : (spanned - 2) * (costOfNewPoint * em_));
        const double shared = 2 * std::sqrt(a * b);
        if (fixed - shared >= most)
            return most;
        return shared > 0 ? fixed - shared * agreement(from, to) : fixed;
    }

    /// Replaces `path` if one from `start` costs less than `least`.
    void search(NodePair start, double& least, std::vector<NodePair>& path) const
    {
        struct Cell {
            double cost = Box::far;
            NodePair before{};
        };
        const int rows = laps_[0].size();
        const int columns = laps_[1].size();
        std::vector<Cell> cells(static_cast<size_t>(rows + 1) * (columns + 1));
        const auto cellAt = [&](NodePair at) -> Cell& {
            return cells[static_cast<size_t>(at[0] - start[0]) * (columns + 1) + at[1] - start[1]];
        };
        const NodePair end{start[0] + rows, start[1] + columns};
        cells[0].cost = 0;
        const auto reach = [&](NodePair to, double travel) {
            Cell& cell = cellAt(to);
            for (int p = 1; p <= std::min(mostSpannedSegments, to[0] - start[0]) + 1; ++p) {
                for (int q = 1; q <= std::min(mostSpannedSegments, to[1] - start[1]) + 1; ++q) {
                    const NodePair from{to[0] - p + 1, to[1] - q + 1};
                    const bool collapses = p == 1 || q == 1;
                    const double before = cellAt(from).cost;
                    const double room = std::min(cell.cost, least) - before;
                    if ((collapses && p + q != 3) || !(room > 0))
                        continue;
                    if (const double cost = costOf(from, to, travel, room); cost < room)
                        cell = {before + cost, from};
                }
            }
        };
        for (int i = start[0]; i <= end[0]; ++i) {
            for (int k = start[1]; k <= end[1]; ++k) {
                if (const double travel = travelOf({i, k}); travel < farthestNodeTravel * em_)
                    reach({i, k}, travel);
            }
        }
        if (cells.back().cost >= least)
            return;
        least = cells.back().cost;
        path = {end};
        while (path.back() != start)
            path.push_back(cellAt(path.back()).before);
        std::ranges::reverse(path);
    }

    /// Cuts two stretches at each other's nodes.
    void addPairs(NodePair from, NodePair to, std::vector<ContourMatch::Pair>& pairs) const
    {
        const std::array lengths{lengthOf(0, from, to), lengthOf(1, from, to)};
        const double reach = sameNodeReach * em_ / std::max({lengths[0], lengths[1], 1.0});
        std::array<double, 2> done{};
        for (NodePair at = from; at != to;) {
            std::array ends{Box::far, Box::far};
            for (const size_t side : {0, 1}) {
                if (at[side] < to[side])
                    ends[side] = lengths[side] > 0 ? (laps_[side].lengthTo(at[side] + 1) -
                                                      laps_[side].lengthTo(from[side])) /
                                                         lengths[side]
                                                   : 1;
            }
            const double end = std::min(ends[0], ends[1]);
            ContourMatch::Pair pair;
            for (const size_t side : {0, 1}) {
                const Lap& lap = laps_[side];
                const auto segment = static_cast<size_t>(at[side] % lap.size());
                if (at[side] == to[side]) {
                    pair.pieces[side] = {segment, 0, 0};
                    continue;
                }
                pair.degree = std::max(pair.degree, lap.curveAt(at[side]).degree);
                const bool finishes = ends[side] <= end + reach;
                const double t =
                    finishes
                        ? 1
                        : lap.parameterAt(at[side], lap.lengthTo(from[side]) + end * lengths[side]);
                pair.pieces[side] = {segment, std::exchange(done[side], finishes ? 0 : t), t};
                at[side] += finishes ? 1 : 0;
            }
            pairs.push_back(pair);
        }
    }

    std::array<Lap, 2> laps_;
    Em em_;
};

Curve withDegree(Curve curve, int degree)
{
    if (curve.degree == degree)
        return curve;
    if (degree == 3)
        return curve.raised();
    // Only a curve of no length is lowered.
    return degree == 2
               ? Curve{2, {curve.start(), lerp(curve.start(), curve.end(), 0.5), curve.end()}}
               : Curve{1, {curve.start(), curve.end()}};
}

} // namespace

Contour ContourMatch::cut(const Contour& contour, size_t side) const
{
    const std::vector<Segment> segments = contour.segments();
    Contour made;
    for (const Pair& pair : pairs) {
        const auto& [segment, from, to] = pair.pieces.at(side);
        const Curve& whole = segments.at(segment).curve;
        const Curve curve = withDegree(from == to ? Curve{1, {whole.at(from), whole.at(from)}}
                                       : from == 0 && to == 1 ? whole
                                                              : whole.part(from, to),
                                       pair.degree);
        made.points.push_back({curve.start()});
        for (int i = 1; i < curve.degree; ++i)
            made.points.push_back(
                {curve.points[i], curve.degree == 2 ? PointKind::Quadratic : PointKind::Cubic});
    }
    made.inferSmoothPoints();
    return made;
}

std::optional<ContourMatch> matchContours(const Contour& a, const Contour& b, Em em)
{
    for (const Contour* contour : {&a, &b}) {
        const size_t count = contour->segments().size();
        if (!contour->closed || count < 2 || count > mostMatchedSegments)
            return std::nullopt;
    }
    return NodePairer(a, b, em).best();
}

} // namespace zigen
