#include "core/splitting/edge_rings.h"

namespace zigen {

EdgeRings::EdgeRings(const CanonicalOutline& outline)
{
    std::vector<int> firstEdges;
    for (const Link& link : outline.links) {
        firstEdges.push_back(size());
        for (const Curve& curve : outline.curvesOf(link)) {
            // A corner inside a link is a detail, and counts as none.
            const bool isFirst = size() == firstEdges.back();
            const Vector leaves = isFirst ? link.leaves : startDirection(curve);
            edges_.push_back({curve, 0, size() + 1, false,
                              isFirst ? outline.links[link.previous].arrives : leaves, leaves});
        }
    }
    for (size_t i = 0; i < outline.links.size(); ++i)
        edges_[firstEdges[i] + outline.links[i].curveCount - 1].next =
            firstEdges[outline.links[i].next];
    for (int i = 0; i < size(); ++i)
        edges_[edges_[i].next].previous = i;
}

int EdgeRings::split(int edge, double t)
{
    const auto [first, second] = edges_[edge].curve.split(t);
    const Vector way = startDirection(second);
    edges_.push_back({second, edge, edges_[edge].next, edges_[edge].isHidden, way, way});
    edges_[edges_[edge].next].previous = size() - 1;
    edges_[edge].curve = first;
    return edges_[edge].next = size() - 1;
}

void EdgeRings::relink(const std::vector<Bridge>& bridges)
{
    std::vector<Edge> starts;
    starts.reserve(bridges.size());
    for (const Bridge& bridge : bridges)
        starts.push_back(edges_[bridge.from]);
    for (size_t i = 0; i < bridges.size(); ++i) {
        int last = starts[i].previous;
        Vector arrives = starts[i].arrives;
        for (const Curve& curve : bridges[i].path) {
            edges_.push_back({curve, last, 0, true, arrives, startDirection(curve)});
            last = edges_[last].next = size() - 1;
            arrives = endDirection(curve);
        }
        edges_[last].next = bridges[i].to;
        edges_[bridges[i].to].previous = last;
        edges_[bridges[i].to].arrives = arrives;
    }
}

std::vector<std::vector<int>> EdgeRings::rings() const
{
    std::vector<std::vector<int>> all;
    std::vector<bool> isTaken(edges_.size());
    for (int first = 0; first < size(); ++first) {
        if (!isTaken[first])
            all.emplace_back();
        for (int edge = first; !isTaken[edge]; edge = edges_[edge].next) {
            isTaken[edge] = true;
            all.back().push_back(edge);
        }
    }
    return all;
}

Chain EdgeRings::curvesOf(const std::vector<int>& ring) const
{
    Chain chain;
    for (const int edge : ring)
        chain.push_back(edges_[edge].curve);
    return chain;
}

double areaWithin(const Chain& ring)
{
    double area = 0;
    for (const Curve& curve : ring)
        area += curve.area();
    return area;
}

} // namespace zigen
