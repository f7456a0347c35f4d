#include "core/weight/weight.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/overlap.h"
#include "core/weight/held_strokes.h"
#include "core/weight/links.h"

namespace zigen {
namespace {

using Term = LeastSquares::Term;

// The strength of each wish. Lengths count in thousandths of the em.
constexpr double strokeWish = 1e3;
constexpr double openingWish = 5;
constexpr double thicknessWish = 3;
constexpr double boxWish = 0.15;
constexpr double stayingWish = 2e-4;

/// The share of its plainly scaled width that any white keeps.
constexpr double leastOpening = 0.3;

double meanWidth(const std::vector<HeldStroke>& strokes, Axis axis)
{
    double area = 0;
    double length = 0;
    for (const HeldStroke& stroke : strokes) {
        if (stroke.axis == axis) {
            area += stroke.body.length() * stroke.length;
            length += stroke.length;
        }
    }
    return length > 0 ? area / length : 0;
}

/// Puts smooth points back in line with their neighbours.
void restoreSmoothness(Contour& contour)
{
    for (int i = 0; i < contour.size(); ++i) {
        ContourPoint& point = contour.points[i];
        if (!point.smooth || contour.step(i, -1) < 0 || contour.step(i, 1) < 0)
            continue;
        ContourPoint& before = contour.points[contour.step(i, -1)];
        ContourPoint& after = contour.points[contour.step(i, 1)];
        const auto align = [](Point& moved, Point a, Point b) {
            const Vector along = unit(b - a);
            if (a != b)
                moved = a + along * dot(moved - a, along);
        };
        if (!before.isOnCurve() && !after.isOnCurve())
            align(point.at, before.at, after.at);
        else if (!after.isOnCurve())
            align(after.at, before.at, point.at);
        else if (!before.isOnCurve())
            align(before.at, after.at, point.at);
    }
}

/// Its unknowns are the moves of the points from where plain scaling puts them, an axis at a time.
class Weigher {
public:
    Weigher(const Outline& outline, const Weighting& weighting, Em em)
        : outline_(outline), ink_(outline, heldFlattening * em), unit_(Ems{0.001} * em),
          scale_{weighting.scaleX, weighting.scaleY},
          problems_{LeastSquares(static_cast<int>(pointCount(outline))),
                    LeastSquares(static_cast<int>(pointCount(outline)))},
          links_(findLinks(outline, ink_, 30 * unit_, widestHeldStroke * em))
    {
        const std::vector<HeldStroke> strokes = findHeldStrokes(outline, ink_, em);
        findGains(strokes, {weighting.verticalWidth, weighting.horizontalWidth});
        for (const HeldStroke& stroke : strokes)
            keepWidth(stroke);
        keepThickness();
        for (const Axis axis : {Axis::X, Axis::Y})
            keepPlaces(axis);
    }

    Outline result()
    {
        constexpr int mostRounds = 8;
        solve();
        for (int round = 0; round < mostRounds && reopenAll(); ++round)
            solve();
        Outline moved = outline_;
        size_t next = 0;
        for (Contour& contour : moved) {
            for (ContourPoint& point : contour.points) {
                point.at = Point{} + scaled(point.at - Point{}) + moves_[next];
                ++next;
            }
            restoreSmoothness(contour);
            // Edges that are level within the noise of the solution become exactly so.
            constexpr double grid = 16;
            for (ContourPoint& point : contour.points)
                point.at = Point{} + rounded((point.at - Point{}) * grid) * (1 / grid);
        }
        return moved;
    }

private:
    Vector scaled(Vector v) const { return {v.x * scale_.x, v.y * scale_.y}; }
    LeastSquares& problem(Axis axis) { return problems_[static_cast<size_t>(axis)]; }

    void askApart(Axis axis, int from, int to, double by, double strength)
    {
        problem(axis).ask(std::array{Term{to, 1}, Term{from, -1}}, by, strength);
    }

    /// An axis without straight strokes follows the other.
    void findGains(const std::vector<HeldStroke>& strokes, Vector wanted)
    {
        Vector found;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (const double drawn = meanWidth(strokes, axis); drawn > 0)
                found[axis] = wanted[axis] > 0 ? wanted[axis] / drawn : 1;
        }
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double gain = found[axis] > 0 ? found[axis] : found[otherAxis(axis)];
            gain_[axis] = gain > 0 ? gain : 1;
        }
    }

    void keepWidth(const HeldStroke& stroke)
    {
        for (const std::vector<int>& edge : stroke.edges) {
            for (const int point : edge)
                askApart(stroke.axis, edge.front(), point, 0, strokeWish);
        }
        askApart(stroke.axis, stroke.edges[0].front(), stroke.edges[1].front(),
                 stroke.body.length() * (gain_[stroke.axis] - scale_[stroke.axis]), strokeWish);
    }

    void keepThickness()
    {
        // A link that is much longer than most runs along a stroke, not across it.
        std::vector<std::pair<double, double>> lengths;
        double breadth = 0;
        for (const EdgeLink& link : links_) {
            if (link.throughInk) {
                lengths.emplace_back(link.across.length(), link.breadth);
                breadth += link.breadth;
            }
        }
        std::ranges::sort(lengths);
        double usual = 0;
        for (auto each = lengths.begin(); each != lengths.end() && breadth > 0; ++each) {
            usual = each->first;
            breadth -= each->second / 0.85;
        }
        for (const EdgeLink& link : links_) {
            const double length = link.across.length();
            if (!link.throughInk || length > 1.6 * usual)
                continue;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                problem(axis).ask(link.terms, link.across[axis] * (gain_[axis] - scale_[axis]),
                                  thicknessWish * link.breadth * unit_ / (length * length));
            }
        }
    }

    void keepPlaces(Axis axis)
    {
        const Box box = bounds(outline_);
        int first = 0;
        for (const Contour& contour : outline_) {
            for (int i = 0; i < contour.size(); ++i) {
                const Point at = contour.points[i].at;
                const bool outermost =
                    at[axis] <= box.min[axis] + unit_ || at[axis] >= box.max[axis] - unit_;
                problem(axis).ask(std::array{Term{first + i, 1}}, 0,
                                  outermost ? boxWish : stayingWish);
                if (const int next = contour.step(i, 1); next >= 0) {
                    // The less of this axis an edge spans, the less of a change it can take up.
                    const Vector edge = contour.points[next].at - at;
                    const double span = std::abs(edge[axis]) + 0.05 * edge.length() + unit_;
                    askApart(axis, first + i, first + next, 0,
                             edge[axis] == 0 ? strokeWish : unit_ / span);
                }
            }
            first += contour.size();
        }
    }

    void solve()
    {
        moves_.resize(pointCount(outline_));
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::vector<double> solution = problem(axis).solve();
            for (size_t i = 0; i < moves_.size(); ++i)
                moves_[i][axis] = solution[i];
        }
    }

    /// If the moves have all but closed a distance, asks for some of their change to be undone.
    bool reopen(std::span<const Term> terms, Vector drawn)
    {
        const Vector plain = scaled(drawn);
        Vector change;
        for (const Term& term : terms)
            change = change + moves_[term.unknown] * term.factor;
        if (plain == Vector())
            return false;
        const double share = dot(plain + change, plain) / dot(plain, plain);
        if (share >= leastOpening * 2 / 3)
            return false;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double lean = unit(plain)[axis];
            problem(axis).ask(terms, change[axis] * (1 - leastOpening) / (1 - share),
                              openingWish * lean * lean);
        }
        return true;
    }

    /// White must not close, ink must not pinch, and an edge must not turn round. False if none
    /// has.
    bool reopenAll()
    {
        bool asked = false;
        for (const EdgeLink& link : links_)
            asked = reopen(link.terms, link.across) || asked;
        int first = 0;
        for (const Contour& contour : outline_) {
            for (int i = 0; i < contour.size(); ++i) {
                if (const int next = contour.step(i, 1); next >= 0) {
                    asked = reopen(std::array{Term{first + next, 1}, Term{first + i, -1}},
                                   contour.points[next].at - contour.points[i].at) ||
                            asked;
                }
            }
            first += contour.size();
        }
        return asked;
    }

    const Outline& outline_;
    Ink ink_;
    double unit_;
    Vector scale_;
    Vector gain_;
    std::array<LeastSquares, 2> problems_;
    std::vector<EdgeLink> links_;
    std::vector<Vector> moves_;
};

} // namespace

Outline scaledWithWeight(const Outline& outline, const Weighting& weighting, Em em)
{
    if (pointCount(outline) == 0)
        return outline;
    const Outline scaled = Weigher(outline, weighting, em).result();
    const double tolerance = heldFlattening * em;
    const auto crossesItself = [&](const Contour& contour) {
        return !Ink(Outline{contour}, tolerance).selfCrossings().empty();
    };
    // A counter that has grown past its outer contour would cut a hole in whatever lies there.
    if (std::ranges::any_of(scaled, [](const Contour& contour) { return contour.area() < 0; }) &&
        hasReversedInk(scaled, em) && !hasReversedInk(outline, em))
        return withoutOverlap(scaled, tolerance);
    return std::ranges::any_of(scaled, crossesItself) &&
                   std::ranges::none_of(outline, crossesItself)
               ? withoutOverlap(scaled, tolerance)
               : scaled;
}

Vector meanStrokeWidths(const Outline& outline, Em em)
{
    const std::vector<HeldStroke> strokes =
        findHeldStrokes(outline, Ink(outline, heldFlattening * em), em);
    return {meanWidth(strokes, Axis::X), meanWidth(strokes, Axis::Y)};
}

} // namespace zigen
