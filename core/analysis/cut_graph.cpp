#include "core/analysis/cut_graph.h"

#include <map>

namespace zigen {
namespace {

/// A piece is a stroke only if its outline is this many serif lengths long.
constexpr double leastStrokeOutline = 2;
/// How far a cut must keep from the sides at its ends.
constexpr double leastWedge = radiansOf(8);

/// Where two straight lines pass through each other, clear of their ends.
std::optional<Point> crossingOf(Point a, Point b, Point c, Point d)
{
    constexpr Span inside{1e-6, 1 - 1e-6};
    const double turn = cross(b - a, d - c);
    if (std::abs(turn) < 1e-9 || !inside.contains(cross(c - a, b - a) / turn))
        return std::nullopt;
    const double t = cross(c - a, d - c) / turn;
    return inside.contains(t) ? std::optional(lerp(a, b, t)) : std::nullopt;
}

} // namespace

CutGraph::CutGraph(const CanonicalOutline& outline, const Limits& limits)
    : outline_(outline), limits_(limits)
{
    for (int i = 0; i < std::ssize(outline.links); ++i) {
        const Link& link = outline.links[i];
        sides_.push_back({i, link.next, link.previous, link.next});
        leaving_.push_back({i});
        places_.push_back(link.from);
    }
}

Vector CutGraph::leaves(int side) const
{
    const Side& s = sides_[side];
    return s.isCut ? unit(placeOf(s.to) - placeOf(s.from)) : outline_.links[side].leaves;
}

Vector CutGraph::arrives(int side) const
{
    return sides_[side].isCut ? leaves(side) : outline_.links[side].arrives;
}

int CutGraph::addCut(int from, int to, bool continuesEdge)
{
    leaving_[from].push_back(static_cast<int>(sides_.size()));
    sides_.push_back({from, to, 0, 0, true, continuesEdge});
    return leaving_[from].back();
}

void CutGraph::connect(int side, int next)
{
    sides_[side].next = next;
    sides_[next].previous = side;
}

void CutGraph::cutGlobally(const GlobalCuts& cuts, const NearPoints& near)
{
    std::vector<bool> reached(cuts.cutFrom.size());
    for (const int from : cuts.cutPoints) {
        if (const int to = cuts.cutFrom[from]; to >= 0) {
            const int cut = addCut(from, to, true);
            connect(outline_.links[from].previous, cut);
            connect(cut, to);
            reached[to] = true;
        }
    }
    const size_t firstEnding = sides_.size();
    // The cuts of a crossing make a ring. Any other chain of them is duplicated backwards, which
    // ends the stroke that branches off there.
    for (const int head : cuts.cutPoints) {
        if (reached[head] || cuts.cutFrom[head] < 0)
            continue;
        int following = head;
        int point = head;
        for (; cuts.cutFrom[point] >= 0; point = cuts.cutFrom[point]) {
            const int back = addCut(cuts.cutFrom[point], point, false);
            connect(back, std::exchange(following, back));
        }
        connect(outline_.links[point].previous, following);
    }
    uncrossEndings(firstEnding, near);
}

/// Each of the two goes on as the other did.
void CutGraph::exchangeAt(Point crossing, int first, int second)
{
    const int point = static_cast<int>(places_.size());
    places_.push_back(crossing);
    leaving_.emplace_back();
    std::array<int, 2> rests{};
    for (const int side : {first, second}) {
        const int rest = addCut(point, std::exchange(sides_[side].to, point), false);
        connect(rest, sides_[side].next);
        rests[side == first ? 0 : 1] = rest;
    }
    connect(first, rests[1]);
    connect(second, rests[0]);
}

/// A stroke that starts in the angle of a crossing ends on both strokes, up to where they meet.
void CutGraph::uncrossEndings(size_t firstEnding, const NearPoints& near)
{
    // The endings are filed under the points that they started from, with the parts cut off them.
    std::map<int, std::vector<int>> parts;
    std::vector<int> origins;
    for (size_t side = firstEnding; side < sides_.size(); ++side) {
        origins.push_back(sides_[side].from);
        parts[origins.back()] = {static_cast<int>(side)};
    }
    const auto uncross = [&](std::vector<int>& these, std::vector<int>& those) {
        for (const int first : these) {
            for (const int second : those) {
                const auto crossing =
                    crossingOf(placeOf(sides_[first].from), placeOf(sides_[first].to),
                               placeOf(sides_[second].from), placeOf(sides_[second].to));
                if (!crossing)
                    continue;
                exchangeAt(*crossing, first, second);
                these.push_back(sides_[second].next);
                those.push_back(sides_[first].next);
                return;
            }
        }
    };
    for (const int origin : origins) {
        near.visit(placeOf(origin), 2 * longCutFactor * limits_.globalCut, [&](int other) {
            if (other > origin && parts.contains(other))
                uncross(parts[origin], parts[other]);
        });
    }
}

/// Between two cuts, and where a global one carries an edge on, there is no corner to cut from.
double CutGraph::turnInto(int side) const
{
    const int before = sides_[side].previous;
    if (sides_[side].isCut == sides_[before].isCut)
        return sides_[side].isCut ? 0 : outline_.turnAt(side);
    return sides_[side].continuesEdge || sides_[before].continuesEdge
               ? 0
               : turnBetween(arrives(before), leaves(side));
}

bool CutGraph::opensToward(int side, Vector direction) const
{
    const double wedge =
        std::numbers::pi - turnBetween(arrives(sides_[side].previous), leaves(side));
    double angle = turnBetween(leaves(side), direction);
    if (angle < 0)
        angle += 2 * std::numbers::pi;
    return angle > leastWedge && angle < wedge - leastWedge;
}

bool CutGraph::isShortWay(int first, int last) const
{
    double length = 0;
    int side = first;
    do {
        length += sides_[side].isCut
                      ? distance(placeOf(sides_[side].from), placeOf(sides_[side].to))
                      : outline_.links[side].length;
        side = sides_[side].next;
    } while (side != last && side != first && length < leastStrokeOutline * limits_.serifLength);
    return side == last && length < leastStrokeOutline * limits_.serifLength;
}

bool CutGraph::crossesCut(int from, int to, const NearPoints& near) const
{
    const Point a = placeOf(from);
    const Point b = placeOf(to);
    bool crosses = false;
    near.visit(lerp(a, b, 0.5),
               distance(a, b) / 2 + std::max(longCutFactor * limits_.globalCut, limits_.localCut),
               [&](int point) {
                   for (const int side : std::span(leaving_[point]).subspan(1)) {
                       crosses =
                           crosses || crossingOf(a, b, placeOf(point), placeOf(sides_[side].to));
                   }
               });
    return crosses;
}

bool CutGraph::mayCut(int first, int second, const NearPoints& near) const
{
    const int from = sides_[first].from;
    const int to = sides_[second].from;
    const Vector direction = unit(placeOf(to) - placeOf(from));
    return turnInto(first) < -limits_.cornerAngle &&
           std::abs(turnInto(second)) > limits_.cornerAngle && opensToward(first, direction) &&
           opensToward(second, -direction) && !isShortWay(first, second) &&
           !isShortWay(second, first) && outline_.ink.holds(placeOf(from), placeOf(to)) &&
           !crossesCut(from, to, near);
}

void CutGraph::cutLocally(const NearPoints& near)
{
    std::vector<LocalCut> candidates;
    for (int first = 0; first < std::ssize(sides_); ++first) {
        if (turnInto(first) >= -limits_.cornerAngle)
            continue;
        const Point from = placeOf(sides_[first].from);
        near.visit(from, limits_.localCut, [&](int point) {
            for (const int second : leaving_[point]) {
                if (point != sides_[first].from && point != sides_[first].to)
                    candidates.push_back({distance(from, placeOf(point)), first, second});
            }
        });
    }
    // Shortest first. Each is judged on the pieces that the earlier ones have left.
    std::ranges::sort(candidates);
    std::vector<bool> used(sides_.size());
    for (const auto& [length, first, second] : candidates) {
        if (used[first] || !mayCut(first, second, near))
            continue;
        used[first] = used[second] = true;
        const int beforeFirst = sides_[first].previous;
        const int beforeSecond = sides_[second].previous;
        const int there = addCut(sides_[first].from, sides_[second].from, false);
        const int back = addCut(sides_[second].from, sides_[first].from, false);
        connect(beforeFirst, there);
        connect(there, second);
        connect(beforeSecond, back);
        connect(back, first);
    }
}

std::vector<std::vector<int>> CutGraph::loops() const
{
    std::vector<std::vector<int>> all;
    std::vector<bool> marked(sides_.size());
    for (int start = 0; start < std::ssize(sides_); ++start) {
        if (!marked[start])
            all.emplace_back();
        for (int side = start; !marked[side]; side = sides_[side].next) {
            marked[side] = true;
            all.back().push_back(side);
        }
    }
    return all;
}

} // namespace zigen
