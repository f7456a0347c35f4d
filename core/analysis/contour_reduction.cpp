#include "core/analysis/contour_reduction.h"

namespace zigen {
namespace {

/// What is drawn as lines, or traced, may stray this far and still be one line.
constexpr Ems straightness{0.0025};
/// A shorter straight piece between two curves is part of them.
constexpr Ems shortestTangentLine{0.025};

/// A bend is a blunt corner if it is smaller than this many of the least details.
constexpr double bluntCornerDetails = 3.5;

void addInflections(const Curve& cubic, std::vector<double>& cuts)
{
    const auto& p = cubic.points;
    const Vector a = p[1] - p[0];
    const Vector b = p[2] - p[1] - a;
    const Vector c = p[3] - p[2] - a - b * 2;
    const double square = cross(b, c);
    const double linear = cross(a, c);
    const double discriminant = linear * linear - 4 * square * cross(a, b);
    if (discriminant <= 0)
        return;
    const double q = -(linear + std::copysign(std::sqrt(discriminant), linear)) / 2;
    cuts.push_back(cross(a, b) / q);
    if (square != 0)
        cuts.push_back(q / square);
}

/// Adds `curve`, cut at those of its extremes and inflections that are no mere detail.
void addSimplePieces(const Curve& curve, const Limits& limits, std::vector<Curve>& pieces)
{
    std::vector<double> cuts;
    if (curve.degree > 1) {
        cuts = curve.extrema(Axis::X);
        std::ranges::copy(curve.extrema(Axis::Y), std::back_inserter(cuts));
    }
    if (curve.degree == 3)
        addInflections(curve, cuts);
    std::ranges::sort(cuts);
    double from = 0;
    for (const double t : cuts) {
        if (t > 0 && t < 1 && distance(curve.at(t), curve.at(from)) >= limits.leastDetail &&
            distance(curve.at(t), curve.end()) >= limits.leastDetail)
            pieces.push_back(curve.part(std::exchange(from, t), t));
    }
    if (startDirection(curve) != Vector{})
        pieces.push_back(from == 0 ? curve : curve.part(from, 1));
}

class ContourReducer {
public:
    ContourReducer(std::vector<Curve> pieces, const Limits& limits)
        : pieces_(std::move(pieces)), limits_(limits)
    {
    }

    /// Empty for a speck. Curves are counted in `pieces()`, which this reorders.
    std::vector<Link> links()
    {
        startAtSharpestTurn();
        std::vector<Link> result = mergedCurves(mergedLines(filtered()));
        if (result.size() > 2 && isGentle(result.back(), result.front())) {
            // So that no blunt corner lies across the start.
            std::ranges::rotate(
                pieces_, pieces_.begin() + std::ranges::max(result, {}, &Link::length).firstCurve);
            result = mergedCurves(mergedLines(filtered()));
        }
        for (size_t i = 0; i < result.size(); ++i)
            result[i].turn = turnBetween(result[(i + result.size() - 1) % result.size()].arrives,
                                         result[i].leaves);
        result = sharpened(result);
        for (Link& link : result)
            link.bulge = bulgeOf(link);
        return result;
    }

    const std::vector<Curve>& pieces() const { return pieces_; }

private:
    double bulgeOf(const Link& link) const
    {
        const Vector along = link.direction();
        double furthest = 0;
        for (const Curve& curve : std::span(pieces_).subspan(link.firstCurve, link.curveCount)) {
            furthest = std::max(furthest, std::abs(cross(along, curve.end() - link.from)));
            if (curve.degree > 1)
                furthest = std::max(furthest, std::abs(cross(along, curve.at(0.5) - link.from)));
        }
        return furthest;
    }

    static Link joined(Link a, const Link& b)
    {
        a.to = b.to;
        a.arrives = b.arrives;
        a.length += b.length;
        a.curveCount += b.curveCount;
        return a;
    }

    /// Judged over several pieces, so that neither noise nor a tiny chamfer counts.
    void startAtSharpestTurn()
    {
        const auto count = std::ssize(pieces_);
        const auto wayFrom = [&](ptrdiff_t i, ptrdiff_t step) {
            Vector way;
            for (ptrdiff_t k = 1; k <= count && way.length() < 2 * limits_.leastDetail; ++k)
                way = pieces_[(i + step * k + count) % count].start() - pieces_[i].start();
            return unit(way);
        };
        ptrdiff_t best = 0;
        double sharpest = -2;
        for (ptrdiff_t i = 0; i < count; ++i) {
            const Vector in = endDirection(pieces_[(i + count - 1) % count]);
            const Vector out = startDirection(pieces_[i]);
            // On a smooth contour, an extreme.
            const double sharpness = dot(in, out) < std::cos(limits_.cornerAngle)
                                         ? 2 + dot(wayFrom(i, -1), wayFrom(i, 1))
                                         : std::max(std::abs(out.x), std::abs(out.y));
            if (sharpness > sharpest) {
                sharpest = sharpness;
                best = i;
            }
        }
        std::ranges::rotate(pieces_, pieces_.begin() + best);
    }

    /// The filter. Short pieces are gathered until they amount to something, or else join the
    /// neighbour whose direction they are nearer to.
    std::vector<Link> filtered() const
    {
        std::vector<Link> links;
        std::optional<Link> crumbs;
        const auto giveToLast = [&] {
            const Vector arrives = links.back().arrives;
            links.back() = joined(links.back(), *crumbs);
            links.back().arrives = arrives;
        };
        for (int i = 0; i < std::ssize(pieces_); ++i) {
            const Curve& piece = pieces_[i];
            const Point middle = piece.at(0.5);
            Link link{piece.start(), piece.end(), startDirection(piece), endDirection(piece),
                      distance(piece.start(), middle) + distance(middle, piece.end())};
            link.firstCurve = i;
            link.curveCount = 1;
            if (link.length < limits_.leastDetail) {
                crumbs = crumbs ? joined(*crumbs, link) : link;
                if (distance(crumbs->from, crumbs->to) >= limits_.leastDetail) {
                    if (pieces_[i].degree == 1)
                        crumbs->leaves = crumbs->arrives = crumbs->direction();
                    links.push_back(*std::exchange(crumbs, std::nullopt));
                }
                continue;
            }
            if (crumbs && !links.empty() &&
                dot(crumbs->direction(), links.back().arrives) >
                    dot(crumbs->direction(), link.leaves)) {
                giveToLast();
            } else if (crumbs) {
                crumbs->leaves = link.leaves;
                link = joined(*crumbs, link);
            }
            crumbs.reset();
            links.push_back(link);
        }
        if (crumbs && !links.empty())
            giveToLast();
        return links;
    }

    /// Flat in its tangents too: a piece of a gentle curve is near its chord, but turns.
    bool isStraightPiece(const Link& link) const
    {
        constexpr double sineOfNoTurn = 0.02;
        return std::abs(cross(link.leaves, link.arrives)) < sineOfNoTurn &&
               dot(link.leaves, link.arrives) > 0 && bulgeOf(link) <= straightness * limits_.em * 2;
    }

    std::vector<Link> mergedLines(const std::vector<Link>& links) const
    {
        std::vector<Link> result;
        for (Link link : links) {
            link.isLine = isStraightPiece(link);
            if (link.isLine && !result.empty() && result.back().isLine &&
                dot(result.back().arrives, link.leaves) > 0) {
                Link longer = joined(result.back(), link);
                if (bulgeOf(longer) <= straightness * limits_.em) {
                    longer.leaves = longer.arrives = longer.direction();
                    result.back() = longer;
                    continue;
                }
            }
            result.push_back(link);
        }
        return result;
    }

    bool isSmooth(const Link& a, const Link& b) const
    {
        return dot(a.arrives, b.leaves) > std::cos(limits_.cornerAngle);
    }

    /// Whether a curve passes an extreme or an inflection between two of its parts.
    bool changesCourse(const Link& a, const Link& b) const
    {
        const Vector first = a.to - a.from;
        const Vector second = b.to - b.from;
        constexpr double sineOfSlightestBend = 0.03;
        const double bendA = cross(a.leaves, a.arrives);
        const double bendB = cross(b.leaves, b.arrives);
        return first.x * second.x < 0 || first.y * second.y < 0 ||
               (bendA * bendB < 0 &&
                std::min(std::abs(bendA), std::abs(bendB)) > sineOfSlightestBend);
    }

    std::vector<Link> mergedCurves(const std::vector<Link>& links) const
    {
        const auto isCurved = [&](const Link& link) {
            return !link.isLine || link.length < shortestTangentLine * limits_.em;
        };
        std::vector<Link> result;
        for (const Link& link : links) {
            if (!result.empty() && isCurved(result.back()) && isCurved(link) &&
                isSmooth(result.back(), link) && !changesCourse(result.back(), link)) {
                result.back() = joined(result.back(), link);
                result.back().isLine = false;
            } else {
                result.push_back(link);
            }
        }
        return result;
    }

    static bool isGentle(const Link& a, const Link& b)
    {
        return dot(a.arrives, b.leaves) > std::cos(radiansOf(50));
    }

    /// A bend so tight that the eye sees a corner becomes one, at the bend's middle. The square end
    /// of a hairline is as small, but is no bend.
    std::vector<Link> sharpened(std::vector<Link> links) const
    {

        std::vector<Link> result;
        for (size_t i = 0; i < links.size();) {
            size_t end = i;
            Link bend = links[i];
            // Where strokes meet, the angle between them is often filled in more widely.
            const bool concave = cross(bend.leaves, bend.arrives) < 0;
            const double bluntest = bluntCornerDetails * limits_.leastDetail * (concave ? 1.6 : 1);
            while (!result.empty() && end < links.size() && isGentle(links[end - 1], links[end]) &&
                   links[end].length < 1.5 * bluntest &&
                   distance(links[i].from, links[end].to) < bluntest) {
                bend = end == i ? bend : joined(bend, links[end]);
                ++end;
            }
            Link& after = end < links.size() ? links[end] : result.front();
            if (end == i || !isGentle(bend, after) || isSmooth(result.back(), after) ||
                &after == &result.back()) {
                result.push_back(links[i++]);
                continue;
            }
            // Summed, since a hairpin turns further than two directions can tell.
            for (size_t k = i; k < end; ++k)
                after.turn += links[k].turn + turnBetween(links[k].leaves, links[k].arrives);
            const int given = end < links.size() ? bend.curveCount / 2 : 0;
            result.back().curveCount += bend.curveCount - given;
            result.back().length += bend.length / 2;
            after.firstCurve -= given;
            after.curveCount += given;
            after.length += bend.length / 2;
            result.back().to = after.from = pieces_[after.firstCurve].start();
            if (end == links.size())
                break;
            result.push_back(after);
            i = end + 1;
        }
        return result;
    }

    std::vector<Curve> pieces_;
    const Limits& limits_;
};

} // namespace

ReducedContour reduceContour(const Chain& chain, const Limits& limits)
{
    std::vector<Curve> pieces;
    for (const Curve& curve : chain)
        addSimplePieces(curve, limits, pieces);
    ContourReducer reducer(std::move(pieces), limits);
    std::vector<Link> links = reducer.links();
    return {std::move(links), reducer.pieces()};
}

} // namespace zigen
