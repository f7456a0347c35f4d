// Only polygons can be united, so the curves are flattened first. Each edge that comes back is
// traced to the chord that it lies on, and each run of edges from one curve becomes that piece of
// it.

#include "core/geometry/overlap.h"

#include "core/geometry/curve_chain.h"

#include <map>

namespace zigen {
namespace {

/// Steps of the polygons' grid in one tolerance.
constexpr double stepsPerTolerance = 1024;
/// Pieces shorter, and contours thinner, than this many tolerances are debris of the union.
constexpr double debrisSize = 4;

struct SourceCurve {
    Curve curve;
    size_t contour = 0;
};

/// A straight stand-in for a source curve between two parameters.
struct Stretch {
    size_t source = 0;
    double fromT = 0;
    double toT = 1;
    Point from;
    Point to;

    double parameterOf(Point p) const
    {
        if (p == from || p == to)
            return p == from ? fromT : toT;
        return std::lerp(fromT, toT, dot(p - from, to - from) / dot(to - from, to - from));
    }
};

constexpr size_t noSource = SIZE_MAX;

class Union {
public:
    Union(const Outline& outline, double tolerance)
        : outline_(outline), tolerance_(tolerance),
          scale_(std::exp2(std::ceil(std::log2(stepsPerTolerance / tolerance))))
    {
        for (size_t i = 0; i < outline.size(); ++i) {
            if (outline[i].closed)
                flatten(i);
        }
    }

    Outline result(FillRule rule)
    {
        std::multimap<size_t, Contour> byFirstSource;
        for (const GridPolygon& path : unitePolygons(paths_, rule)) {
            if (!isDebris(path))
                byFirstSource.insert(restore(path));
        }
        for (size_t i = 0; i < outline_.size(); ++i) {
            if (!outline_[i].closed)
                byFirstSource.emplace(i, outline_[i]);
        }
        Outline outline;
        for (auto& entry : byFirstSource)
            outline.push_back(std::move(entry.second));
        return outline;
    }

private:
    GridPoint onGrid(Point p) const
    {
        return {std::llround(p.x * scale_), std::llround(p.y * scale_)};
    }
    Point offGrid(GridPoint p) const
    {
        return {static_cast<double>(p.x) / scale_, static_cast<double>(p.y) / scale_};
    }

    void flatten(size_t contour)
    {
        GridPolygon& path = paths_.emplace_back();
        for (const Curve& curve : chainOf(outline_[contour])) {
            const int count = curve.chordCount(tolerance_);
            for (int i = 0; i < count; ++i) {
                const double fromT = 1.0 * i / count;
                const double toT = (i + 1.0) / count;
                const auto from = onGrid(i == 0 ? curve.start() : curve.at(fromT));
                const auto to = onGrid(i + 1 == count ? curve.end() : curve.at(toT));
                if (from == to)
                    continue;
                path.push_back(from);
                for (const auto& end : {from, to})
                    stretchesAt_.emplace(end, stretches_.size());
                stretches_.push_back({curves_.size(), fromT, toT, offGrid(from), offGrid(to)});
            }
            curves_.push_back({curve, contour});
        }
    }

    double signedArea(const GridPolygon& path) const
    {
        double twice = 0;
        for (size_t i = 2; i < path.size(); ++i)
            twice +=
                cross(offGrid(path[i - 1]) - offGrid(path[0]), offGrid(path[i]) - offGrid(path[0]));
        return twice / 2;
    }

    bool isDebris(const GridPolygon& path) const
    {
        double perimeter = 0;
        for (size_t i = 0; i < path.size(); ++i)
            perimeter += distance(offGrid(path[i]), offGrid(path[(i + 1) % path.size()]));
        return std::abs(signedArea(path)) < perimeter / 2 * debrisSize * tolerance_;
    }

    /// Of two chords that coincide, the one from `preferred` wins, so runs stay whole.
    Stretch trace(GridPoint a, GridPoint b, size_t preferred) const
    {
        Stretch edge{noSource, 0, 1, offGrid(a), offGrid(b)};
        const auto consider = [&](const Stretch& chord) {
            const double slack = gridSlack / scale_;
            if ((edge.source == noSource || chord.source == preferred) &&
                distanceToLineSegment(edge.from, chord.from, chord.to) < slack &&
                distanceToLineSegment(edge.to, chord.from, chord.to) < slack)
                edge = {chord.source, chord.parameterOf(edge.from), chord.parameterOf(edge.to),
                        edge.from, edge.to};
        };
        for (const auto& end : {a, b}) {
            const auto [first, last] = stretchesAt_.equal_range(end);
            std::for_each(first, last, [&](auto& entry) { consider(stretches_[entry.second]); });
        }
        if (edge.source == noSource)
            std::ranges::for_each(stretches_, consider);
        return edge;
    }

    bool isStraight(const Stretch& piece) const
    {
        return piece.source == noSource || curves_[piece.source].curve.degree == 1;
    }

    /// Extends `piece` over `next` if the two are one curve, or one straight line.
    bool absorb(Stretch& piece, const Stretch& next, bool joinLines) const
    {
        const bool sameCurve = piece.source != noSource && piece.source == next.source &&
                               std::abs(piece.toT - next.fromT) < 1e-3 &&
                               (piece.toT > piece.fromT) == (next.toT > next.fromT);
        const bool sameLine = joinLines && isStraight(piece) && isStraight(next) &&
                              distanceToLineSegment(piece.to, piece.from, next.to) < tolerance_ / 8;
        if (sameCurve || sameLine) {
            piece.toT = next.toT;
            piece.to = next.to;
        }
        return sameCurve || sameLine;
    }

    std::vector<Stretch> merged(const std::vector<Stretch>& pieces, bool joinLines) const
    {
        std::vector<Stretch> result;
        for (const Stretch& piece : pieces) {
            if (result.empty() || !absorb(result.back(), piece, joinLines))
                result.push_back(piece);
        }
        if (result.size() > 1 && absorb(result.back(), result.front(), joinLines))
            result.erase(result.begin());
        return result;
    }

    /// The source contour, if the pieces are the whole of it and nothing else.
    std::optional<size_t> wholeContour(const std::vector<Stretch>& pieces) const
    {
        if (pieces.front().source == noSource)
            return std::nullopt;
        const size_t contour = curves_[pieces.front().source].contour;
        std::set<size_t> used;
        for (const Stretch& piece : pieces) {
            if (piece.source == noSource || curves_[piece.source].contour != contour ||
                std::abs(piece.toT - piece.fromT) != 1)
                return std::nullopt;
            used.insert(piece.source);
        }
        const bool whole = std::ranges::all_of(stretches_, [&](const Stretch& chord) {
            return curves_[chord.source].contour != contour || used.contains(chord.source);
        });
        return whole ? std::optional(contour) : std::nullopt;
    }

    Curve curveOf(const Stretch& piece) const
    {
        if (isStraight(piece))
            return {1, {piece.from, piece.to}};
        Curve curve = curves_[piece.source].curve.part(piece.fromT, piece.toT);
        // A curve's own ends stay exact, so that points which were implied are again.
        if (piece.fromT != 0 && piece.fromT != 1)
            curve.points[0] = piece.from;
        if (piece.toT != 0 && piece.toT != 1)
            curve.points[curve.degree] = piece.to;
        return curve;
    }

    /// With the index of the first source contour that has a share in it.
    std::pair<size_t, Contour> restore(const GridPolygon& path) const
    {
        std::vector<Stretch> edges;
        size_t first = outline_.size();
        for (size_t i = 0; i < path.size(); ++i) {
            edges.push_back(trace(path[i], path[(i + 1) % path.size()],
                                  edges.empty() ? noSource : edges.back().source));
            if (edges.back().source != noSource)
                first = std::min(first, curves_[edges.back().source].contour);
        }
        const std::vector<Stretch> pieces = merged(edges, false);
        if (const auto whole = wholeContour(pieces)) {
            Contour contour = outline_[*whole];
            if ((contour.area() > 0) != (signedArea(path) > 0))
                contour.reverse();
            return {first, contour};
        }
        Chain chain;
        for (const Stretch& piece : merged(pieces, true)) {
            const Curve curve = curveOf(piece);
            if (curve.bounds().size().length() >= debrisSize * tolerance_ || pieces.size() < 4)
                chain.push_back(curve);
        }
        if (chain.empty())
            chain.push_back(curveOf(pieces.front()));
        chain.front().points[0] = chain.back().end();
        return {first, contourOf(chain, true)};
    }

    const Outline& outline_;
    double tolerance_;
    /// A power of two, so that whole and half units come back exactly.
    double scale_;
    std::vector<SourceCurve> curves_;
    std::vector<Stretch> stretches_;
    std::multimap<GridPoint, size_t> stretchesAt_;
    std::vector<GridPolygon> paths_;
};

} // namespace

Outline withoutOverlap(const Outline& outline, double tolerance, FillRule rule)
{
    return Union(outline, tolerance).result(rule);
}

double inkArea(const Outline& outline, double tolerance)
{
    double area = 0;
    for (const Contour& contour : withoutOverlap(outline, tolerance))
        area += contour.closed ? contour.area() : 0;
    return area;
}

} // namespace zigen
