#include "core/geometry/knife.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"

#include <map>

namespace zigen {
namespace {

/// The parameters at which `curve` changes sides of a line, each with the side that it leaves.
/// A point on the line counts as left of it, so a crossing at a corner is found once.
std::vector<std::pair<double, bool>> sideChanges(const Curve& curve, Point from, Vector along)
{
    Curve heights = curve;
    for (Point& p : heights.points)
        p = {0, cross(along, p - from)};
    const auto isLeft = [&](double t) {
        return (t == 0 ? heights.start() : t == 1 ? heights.end() : heights.at(t)).y >= 0;
    };
    std::vector<double> turns = heights.extrema(Axis::Y);
    turns.push_back(1);
    std::vector<std::pair<double, bool>> changes;
    double start = 0;
    for (const double end : turns) {
        const bool left = isLeft(start);
        if (left != isLeft(end)) {
            double low = start;
            double high = end;
            for (int i = 0; i < std::numeric_limits<double>::digits; ++i)
                (isLeft((low + high) / 2) == left ? low : high) = (low + high) / 2;
            changes.emplace_back(high, left);
        }
        start = end;
    }
    return changes;
}

/// For each crossing, the one at the other end of the stretch of ink, or else itself.
std::vector<size_t> partnersOf(const std::vector<LineCrossing>& crossings, const Outline& outline,
                               int winding)
{
    std::vector<size_t> partners;
    std::vector<size_t> entered;
    for (size_t i = 0; i < crossings.size(); ++i) {
        partners.push_back(i);
        if (!outline[crossings[i].contour].closed)
            continue;
        const bool enters = std::abs(winding + crossings[i].winding) > std::abs(winding);
        winding += crossings[i].winding;
        if (enters) {
            entered.push_back(i);
        } else if (!entered.empty()) {
            // Strokes that overlap are cut each by itself.
            auto match = std::ranges::find(entered, crossings[i].contour,
                                           [&](size_t k) { return crossings[k].contour; });
            if (match == entered.end())
                --match;
            std::swap(partners[i], partners[*match]);
            entered.erase(match);
        }
    }
    return partners;
}

/// The part of a contour from one crossing to the next.
struct Arc {
    Chain chain;
    size_t arrivesAt = 0;
};

/// The arcs up to each of `cuts` in turn, and then the rest.
std::vector<Arc> arcsOf(const Contour& contour, const std::vector<size_t>& cuts,
                        const std::vector<LineCrossing>& crossings)
{
    std::vector<Arc> arcs(1);
    auto cut = cuts.begin();
    const Chain chain = chainOf(contour);
    for (size_t segment = 0; segment < chain.size(); ++segment) {
        double from = 0;
        for (; cut != cuts.end() && crossings[*cut].segment == segment; ++cut) {
            const double to = crossings[*cut].t;
            arcs.back().chain.push_back(chain[segment].part(std::exchange(from, to), to));
            arcs.back().arrivesAt = *cut;
            arcs.emplace_back();
        }
        arcs.back().chain.push_back(from == 0 ? chain[segment] : chain[segment].part(from, 1));
    }
    return arcs;
}

} // namespace

std::vector<LineCrossing> crossingsOfLine(const Outline& outline, Point from, Point to)
{
    const Vector along = to - from;
    const auto travelled = [&](const LineCrossing& c) { return dot(c.at - from, along); };
    std::vector<LineCrossing> crossings;
    for (size_t contour = 0; contour < outline.size(); ++contour) {
        const Chain chain = chainOf(outline[contour]);
        for (size_t segment = 0; segment < chain.size(); ++segment) {
            for (const auto& [t, fromLeft] : sideChanges(chain[segment], from, along)) {
                const LineCrossing c{contour, segment, t, chain[segment].at(t), fromLeft ? 1 : -1};
                if (travelled(c) >= 0 && travelled(c) <= dot(along, along))
                    crossings.push_back(c);
            }
        }
    }
    std::ranges::stable_sort(crossings, {}, travelled);
    return crossings;
}

Outline cutByLine(const Outline& outline, Point from, Point to, double tolerance)
{
    const std::vector<LineCrossing> crossings = crossingsOfLine(outline, from, to);
    // Just right of the line, where `sideChanges` takes it to run.
    const Vector aside = unit({from.y - to.y, to.x - from.x}) * -1e-6;
    const std::vector<size_t> partners =
        partnersOf(crossings, outline, Ink(outline, tolerance).winding(from + aside));

    Outline result;
    std::map<size_t, Arc> leaving;
    for (size_t contour = 0; contour < outline.size(); ++contour) {
        std::vector<size_t> cuts;
        for (size_t i = 0; i < crossings.size(); ++i) {
            if (crossings[i].contour == contour)
                cuts.push_back(i);
        }
        std::ranges::sort(
            cuts, {}, [&](size_t i) { return std::pair(crossings[i].segment, crossings[i].t); });
        if (cuts.empty()) {
            result.push_back(outline[contour]);
            continue;
        }
        std::vector<Arc> arcs = arcsOf(outline[contour], cuts, crossings);
        if (!outline[contour].closed) {
            for (const Arc& arc : arcs) {
                if (const Contour piece = contourOf(arc.chain, false); piece.size() > 1)
                    result.push_back(piece);
            }
            continue;
        }
        std::ranges::copy(arcs.front().chain, std::back_inserter(arcs.back().chain));
        arcs.back().arrivesAt = arcs.front().arrivesAt;
        for (size_t i = 0; i < cuts.size(); ++i)
            leaving[cuts[i]] = std::move(arcs[i + 1]);
    }

    while (!leaving.empty()) {
        Chain chain;
        for (auto arc = leaving.extract(leaving.begin()); arc;) {
            const size_t end = arc.mapped().arrivesAt;
            std::ranges::copy(arc.mapped().chain, std::back_inserter(chain));
            chain.push_back({1, {crossings[end].at, crossings[partners[end]].at}});
            arc = leaving.extract(partners[end]);
        }
        const Contour piece = contourOf(chain, true);
        if (std::abs(piece.area()) > tolerance * tolerance)
            result.push_back(piece);
    }
    return result;
}

} // namespace zigen
