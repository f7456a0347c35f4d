#include "core/weight/held_strokes.h"

#include <span>

namespace zigen {
namespace {

/// The steepest slope at which an edge is horizontal or vertical.
constexpr double heldSlope = 0.045;
constexpr Ems shortestHeldEdge{0.008};
/// Dots are shorter.
constexpr Ems shortestHeldStroke{0.035};
constexpr Ems thinnestHeldStroke{0.005};
/// How far two stretches of one stroke may be out of line.
constexpr Ems heldMisalignment{0.012};

/// A flat stretch of the outline that has ink on one side only.
struct FlatEdge {
    Span extent;
    /// At the middle of the extent.
    double level = 0;
    double slope = 0;
    bool inkAbove = false;
    bool isStraight = false;
    std::vector<int> points = {};

    double levelAt(double along) const { return level + slope * (along - extent.middle()); }
};

/// Where two edges face each other across solid ink.
struct EdgePair {
    std::array<const FlatEdge*, 2> edges;
    Span extent;

    Span bodyAt(double along) const { return {edges[0]->levelAt(along), edges[1]->levelAt(along)}; }
    Span body() const { return bodyAt(extent.middle()); }
};

void addOnce(std::vector<int>& points, int point)
{
    if (std::ranges::find(points, point) == points.end())
        points.push_back(point);
}

class HeldStrokeFinder {
public:
    HeldStrokeFinder(const Outline& outline, const Ink& ink, Axis axis, Em em)
        : ink_(ink), axis_(axis), along_(otherAxis(axis)), em_(em)
    {
        int firstPoint = 0;
        for (int c = 0; c < std::ssize(outline); ++c) {
            const auto chords = std::ranges::equal_range(ink.chords(), c, {}, &Chord::contour);
            findEdges({chords.begin(), chords.end()}, outline[c].segments(), firstPoint);
            firstPoint += outline[c].size();
        }
    }

    std::vector<HeldStroke> strokes() const
    {
        std::vector<std::vector<EdgePair>> rows;
        for (const EdgePair& pair : pairs()) {
            const auto row = std::ranges::find_if(
                rows, [&](const auto& each) { return areInLine(each.back(), pair); });
            (row == rows.end() ? rows.emplace_back() : *row).push_back(pair);
        }
        std::vector<HeldStroke> found;
        for (const std::vector<EdgePair>& row : rows) {
            if (auto stroke = strokeOf(row))
                found.push_back(std::move(*stroke));
        }
        std::ranges::stable_sort(found, {}, [](const HeldStroke& s) { return s.body.middle(); });
        return found;
    }

private:
    /// 1 or -1 for a flat chord, and 0 for any other.
    int wayOf(const Chord& chord) const
    {
        const Vector run = chord.to - chord.from;
        return std::abs(run[axis_]) > heldSlope * std::abs(run[along_]) ? 0
               : run[along_] > 0                                        ? 1
                                                                        : -1;
    }

    void findEdges(std::span<const Chord> ring, const std::vector<Segment>& segments,
                   int firstPoint)
    {
        const auto at = [&](size_t i) -> const Chord& { return ring[i % ring.size()]; };
        for (size_t start = 0; start < ring.size(); ++start) {
            const int way = wayOf(at(start));
            std::vector<Chord> run;
            if (way == 0 || way == wayOf(at(start + ring.size() - 1)))
                continue;
            for (size_t i = start; wayOf(at(i)) == way; ++i)
                run.push_back(at(i));
            addEdge(run, segments, firstPoint);
        }
    }

    void addEdge(const std::vector<Chord>& run, const std::vector<Segment>& segments,
                 int firstPoint)
    {
        const double start = run.front().from[along_];
        const Vector whole = run.back().to - run.front().from;
        FlatEdge edge{{start + std::min(0.0, whole[along_]), start + std::max(0.0, whole[along_])},
                      0,
                      whole[axis_] / whole[along_]};
        for (const auto& [from, to, contour, segment] : run)
            edge.level += (from[axis_] + to[axis_]) / 2 * ((to - from)[along_] / whole[along_]);
        double waver = 0;
        for (const Chord& chord : run)
            waver = std::max(waver, std::abs(chord.to[axis_] - edge.levelAt(chord.to[along_])));
        for (const Chord& chord : run) {
            const auto& [curve, source] = segments[chord.segment];
            edge.isStraight = edge.isStraight || curve.degree == 1;
            for (int k = 0; k <= curve.degree; ++k) {
                const Point p = curve.points[k];
                const double level =
                    edge.levelAt(std::clamp(p[along_], edge.extent.low, edge.extent.high));
                if (source[k] != Segment::implied &&
                    std::abs(p[axis_] - level) <= waver + 4 * (heldFlattening * em_))
                    addOnce(edge.points, firstPoint + source[k]);
            }
        }
        if (!edge.points.empty() && edge.extent.length() >= shortestHeldEdge * em_)
            addWhatShows(edge, waver + heldFlattening * em_);
    }

    void addWhatShows(const FlatEdge& edge, double aside)
    {
        const auto blackAt = [&](double level) {
            return ink_.spans(along_, pointAt(axis_, level, edge.extent.middle()), edge.slope,
                              {edge.extent.low - aside, edge.extent.high + aside});
        };
        const std::array sides{blackAt(edge.level - aside), blackAt(edge.level + aside)};
        for (size_t side = 0; side < 2; ++side) {
            const auto add = [&](Span part) {
                if (part.length() >= shortestHeldEdge * em_)
                    edges_.push_back({part, edge.levelAt(part.middle()), edge.slope, side == 1,
                                      edge.isStraight, edge.points});
            };
            for (const Span& black : sides[side]) {
                Span rest = black.overlap(edge.extent);
                for (const Span& opposite : sides[1 - side]) {
                    if (opposite.overlap(rest).length() > 0)
                        add({std::exchange(rest.low, opposite.high), opposite.low});
                }
                add(rest);
            }
        }
    }

    /// By where they start.
    std::vector<EdgePair> pairs() const
    {
        std::vector<Span> extents(edges_.size());
        std::ranges::transform(edges_, extents.begin(), &FlatEdge::extent);
        const BandIndex index(extents);
        std::vector<EdgePair> found;
        for (const FlatEdge& low : edges_) {
            std::vector<size_t> beside;
            if (low.inkAbove)
                index.visit(low.extent, [&](size_t i) { beside.push_back(i); });
            std::ranges::sort(beside);
            for (const size_t i : beside) {
                if (const EdgePair pair{{&low, &edges_[i]}, low.extent.overlap(extents[i])};
                    holdsInk(pair))
                    found.push_back(pair);
            }
        }
        std::ranges::stable_sort(found, {}, [](const EdgePair& pair) { return pair.extent.low; });
        return found;
    }

    bool holdsInk(const EdgePair& pair) const
    {
        const auto& [edges, extent] = pair;
        const double width = pair.body().length();
        // A stroke's end may be cupped, so that its edges outrun the ink between them.
        const double inset = std::max(2 * (heldFlattening * em_),
                                      std::min(heldMisalignment * em_, extent.length() / 8));
        return !edges[1]->inkAbove &&
               std::abs(edges[1]->level - edges[0]->level) < 2 * (widestHeldStroke * em_) &&
               extent.length() >= shortestHeldEdge * em_ && width >= thinnestHeldStroke * em_ &&
               width <= widestHeldStroke * em_ &&
               isBlack(pair.bodyAt(extent.low).overlap(pair.bodyAt(extent.high)),
                       {extent.low + inset, extent.high - inset});
    }

    /// The edges may waver, so only the middle of the body is asked about.
    bool isBlack(Span body, Span extent) const
    {
        const double inset = body.length() / 5;
        return ink_.isSolid({pointAt(axis_, body.low + inset, extent.low),
                             pointAt(axis_, body.high - inset, extent.high)});
    }

    bool areInLine(const EdgePair& last, const EdgePair& next) const
    {
        const Span between{last.extent.high, next.extent.low};
        const Span a = last.bodyAt(between.low);
        const Span b = next.bodyAt(between.high);
        return std::max(std::abs(a.low - b.low), std::abs(a.high - b.high)) <=
                   heldMisalignment * em_ &&
               a.overlap(b).length() > 0 && isBlack(a.overlap(b), between);
    }

    std::optional<HeldStroke> strokeOf(const std::vector<EdgePair>& row) const
    {
        const Span first = row.front().body();
        HeldStroke stroke{axis_, first};
        for (const EdgePair& pair : row)
            stroke.length += pair.extent.length();
        bool isStraight = false;
        for (const EdgePair& pair : row) {
            const double share = pair.extent.length() / stroke.length;
            stroke.body.low += (pair.body().low - first.low) * share;
            stroke.body.high += (pair.body().high - first.high) * share;
            for (size_t side = 0; side < 2; ++side) {
                isStraight = isStraight || pair.edges[side]->isStraight;
                for (const int point : pair.edges[side]->points)
                    addOnce(stroke.edges[side], point);
            }
        }
        if (!isStraight || stroke.length < shortestHeldStroke * em_ ||
            isStubby(stroke, row.front().extent.middle()))
            return std::nullopt;
        return stroke;
    }

    /// Whether the edges are the two ends of a stroke that runs the other way.
    bool isStubby(const HeldStroke& stroke, double inside) const
    {
        Span reach{-Box::far, Box::far};
        for (const double share : {0.2, 0.8}) {
            const double level = stroke.body.low + share * stroke.body.length();
            for (const Span& black : ink_.spans(along_, pointAt(axis_, level, inside)))
                reach = black.contains(inside) ? reach.overlap(black) : reach;
        }
        return reach.length() <= stroke.body.length();
    }

    const Ink& ink_;
    Axis axis_;
    Axis along_;
    Em em_;
    std::vector<FlatEdge> edges_;
};

} // namespace

std::vector<HeldStroke> findHeldStrokes(const Outline& outline, const Ink& ink, Em em)
{
    std::vector<HeldStroke> all;
    for (const Axis axis : {Axis::Y, Axis::X})
        std::ranges::move(HeldStrokeFinder(outline, ink, axis, em).strokes(),
                          std::back_inserter(all));
    return all;
}

} // namespace zigen
