#include "core/analysis/basic_strokes.h"

#include "core/analysis/cut_graph.h"

#include <map>

namespace zigen {
namespace {

using Loop = std::vector<int>;

class StrokeAssembler {
public:
    StrokeAssembler(const CanonicalOutline& outline, const CutGraph& graph, const Limits& limits)
        : outline_(outline), graph_(graph), sides_(graph.sides()), limits_(limits)
    {
    }

    Contour contourOfLoop(const Loop& loop, StrokeEnds ends) const
    {
        Chain chain;
        const auto lineTo = [&](Point from, Point to) {
            // A cut that carries a straight edge on leaves no point behind.
            if (!chain.empty() && chain.back().degree == 1 &&
                distanceToLineSegment(from, chain.back().start(), to) < Ems(1e-6) * limits_.em)
                chain.back().points[1] = to;
            else
                chain.push_back({1, {from, to}});
        };
        for (const int side : loop) {
            if (!sides_[side].isCut) {
                for (const Curve& curve : outline_.curvesOf(outline_.links[side])) {
                    if (curve.degree == 1)
                        lineTo(curve.start(), curve.end());
                    else
                        chain.push_back(curve);
                }
                continue;
            }
            Point from = graph_.placeOf(sides_[side].from);
            if (ends == StrokeEnds::Overlapping && !sides_[side].continuesEdge) {
                for (const Point corner : tongueAt(side))
                    lineTo(std::exchange(from, corner), corner);
            }
            lineTo(from, graph_.placeOf(sides_[side].to));
        }
        if (chain.size() > 2 && chain.front().degree == 1) {
            const Curve first = chain.front();
            chain.erase(chain.begin());
            lineTo(first.start(), first.end());
        }
        return contourOf(chain, true);
    }

    /// Section 3.3: opposite sides that run along an axis, at a stroke's distance.
    void findStrictKind(const Loop& loop, BasicStroke& stroke) const
    {
        double longest = 0;
        for (const Axis axis : {Axis::Y, Axis::X}) {
            const Axis along = otherAxis(axis);
            const Span widths = axis == Axis::Y
                                    ? Span{limits_.thinnestHorizontal, limits_.widestHorizontal}
                                    : Span{limits_.thinnestVertical, limits_.widestVertical};
            std::vector<Link> flat;
            for (const int side : loop) {
                const Link link = sides_[side].isCut ? Link{graph_.placeOf(sides_[side].from),
                                                            graph_.placeOf(sides_[side].to),
                                                            {},
                                                            {}}
                                                     : outline_.links[side];
                if (runsAlong(link, along, limits_))
                    flat.push_back(link);
            }
            double length = 0;
            double area = 0;
            double mostShared = 0;
            Span body;
            for (const Link& a : flat) {
                for (const Link& b : flat) {
                    const double shared = Span{a.from[along], a.to[along]}
                                              .overlap({b.to[along], b.from[along]})
                                              .length();
                    const double width = dot(lerp(b.from, b.to, 0.5) - lerp(a.from, a.to, 0.5),
                                             leftOf(pointAt(along, 1, 0) - Point{}));
                    if (shared > 0 && widths.contains(width)) {
                        length += shared;
                        area += shared * width;
                        if (shared > mostShared) {
                            mostShared = shared;
                            body =
                                Span{a.to[axis], a.to[axis]}.joined({b.from[axis], b.from[axis]});
                        }
                    }
                }
            }
            if (length > longest && length > area / length) {
                longest = length;
                stroke.kind = axis == Axis::Y ? StrokeKind::Horizontal : StrokeKind::Vertical;
                stroke.width = area / length;
                stroke.body = body;
            }
        }
    }

private:
    /// How far an edge can go on through the ink from a cut point.
    double depthAt(Point from, Vector direction) const
    {
        const auto hit = outline_.ink.castRay(from, direction, limits_.localCut);
        const double depth = hit ? hit->distance : limits_.localCut;
        return outline_.ink.holds(from, from + direction * depth) ? depth : 0;
    }

    /// The corners that take the place of an ending cut: the stroke's own edges, carried on.
    std::vector<Point> tongueAt(int side) const
    {
        const CutGraph::Side& cut = sides_[side];
        const Point from = graph_.placeOf(cut.from);
        const Point to = graph_.placeOf(cut.to);
        const Vector outward = -leftOf(unit(to - from));
        const auto reach = [&](Point end, Vector direction, int neighbour) {
            constexpr double sineOfGlancing = 0.2;
            return sides_[neighbour].isCut || dot(direction, outward) < sineOfGlancing
                       ? Vector{}
                       : direction * depthAt(end, direction);
        };
        const Vector first = reach(from, graph_.arrives(cut.previous), cut.previous);
        const Vector second = reach(to, -graph_.leaves(cut.next), cut.next);
        const bool both = first != Vector{} && second != Vector{};
        // A branch goes halfway in. At a corner only the inner edge goes on, and squares the end.
        for (const double share : {both ? 0.5 : 1.0, both ? 0.25 : 0.5}) {
            const double depth =
                both ? std::min(first.length(), second.length()) : (first + second).length();
            const Point a = from + unit(first) * (depth * share);
            const Point b = to + unit(second) * (depth * share);
            const Vector inward = leftOf(unit(b - a)) * (Ems(0.001) * limits_.em);
            if (depth > 0 && dot(b - a, to - from) > 0 &&
                outline_.ink.holds(a + inward, b + inward))
                return {a, b};
        }
        return {};
    }

    const CanonicalOutline& outline_;
    const CutGraph& graph_;
    const std::vector<CutGraph::Side>& sides_;
    const Limits& limits_;
};

/// Gives a counter to the smallest stroke that lies round it.
void placeCounter(Contour counter, std::vector<BasicStroke>& strokes, const Limits& limits)
{
    const Box box = counter.bounds();
    const Point probe = counter.segments().front().curve.at(0.5);
    BasicStroke* best = nullptr;
    for (BasicStroke& stroke : strokes) {
        const Contour& outer = stroke.outline.front();
        const Box around = outer.bounds();
        if (around.contains(box.min) && around.contains(box.max) &&
            (!best || outer.area() < best->outline.front().area()) &&
            inkOf({outer}, limits).contains(probe))
            best = &stroke;
    }
    if (best)
        best->outline.push_back(std::move(counter));
}

/// `atPoint` lists the strokes that have a cut at each point, in order.
void relateStrokes(std::vector<BasicStroke>& strokes,
                   const std::vector<std::pair<int, size_t>>& atPoint, const CutGraph& graph)
{
    std::vector<std::map<size_t, Box>> joints(strokes.size());
    for (const auto& [point, index] : atPoint) {
        for (const auto& other :
             std::ranges::equal_range(atPoint, point, {}, &std::pair<int, size_t>::first)) {
            if (other.second != index)
                joints[index][other.second].add(graph.placeOf(point));
        }
    }
    for (size_t i = 0; i < strokes.size(); ++i) {
        BasicStroke& stroke = strokes[i];
        const Vector size = stroke.outline.front().bounds().size();
        const Axis across = size.y >= size.x ? Axis::X : Axis::Y;
        for (const auto& [other, joint] : joints[i]) {
            stroke.neighbours.push_back(other);
            if (stroke.kind == StrokeKind::Other &&
                strokes[other].kind ==
                    (across == Axis::X ? StrokeKind::Horizontal : StrokeKind::Vertical)) {
                stroke.kind =
                    across == Axis::X ? StrokeKind::SemiVertical : StrokeKind::SemiHorizontal;
                stroke.body = {joint.min[across], joint.max[across]};
            }
        }
    }
}

} // namespace

Decomposition decompose(const CanonicalOutline& outline, const NearPoints& near,
                        const Limits& limits, StrokeEnds ends)
{
    Decomposition result{findGlobalCuts(outline, near, limits), {}, {}};
    CutGraph graph(outline, limits);
    graph.cutGlobally(result.global, near);
    graph.cutLocally(near);

    const StrokeAssembler assembler(outline, graph, limits);
    Outline counters;
    std::vector<std::pair<int, size_t>> atPoint;
    for (const Loop& loop : graph.loops()) {
        Contour contour = assembler.contourOfLoop(loop, ends);
        const double area = contour.area();
        if (area <= 0) {
            // A clockwise loop of cuts alone is no counter, but the overlap of a crossing.
            if (area < 0 && std::ranges::min(loop) < std::ssize(outline.links))
                counters.push_back(std::move(contour));
            continue;
        }
        for (const int index : loop) {
            const CutGraph::Side& side = graph.sides()[index];
            if (!side.isCut)
                continue;
            if (std::max(side.from, side.to) < std::ssize(outline.links))
                result.cuts.emplace_back(std::minmax(side.from, side.to));
            for (const int point : {side.from, side.to})
                atPoint.emplace_back(point, result.strokes.size());
        }
        assembler.findStrictKind(loop,
                                 result.strokes.emplace_back(BasicStroke{{std::move(contour)}}));
    }
    for (Contour& counter : counters)
        placeCounter(std::move(counter), result.strokes, limits);
    std::ranges::sort(atPoint);
    relateStrokes(result.strokes, atPoint, graph);
    std::ranges::sort(result.cuts);
    result.cuts.erase(std::ranges::unique(result.cuts).begin(), result.cuts.end());
    return result;
}

} // namespace zigen
