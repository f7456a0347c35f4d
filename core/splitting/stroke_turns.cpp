#include "core/splitting/stroke_turns.h"

#include "core/geometry/ink_guard.h"
#include "core/splitting/arms.h"

namespace zigen {
namespace {

/// A slighter corner is a kink in one stroke.
constexpr double slightestTurn = radiansOf(30);
/// In weights. A cut at a slant is longer than the stroke is wide.
constexpr double longestTurnCut = 3;
/// A cut that ends this near to a place ends there.
constexpr Ems sameSpot{0.003};

/// The foot of a shoulder is a concave corner of this angle, within so many weights of where the
/// cut comes out. Its edge and the one across the stroke are as near to parallel as this cosine.
constexpr double slightestShoulder = radiansOf(10);
constexpr double shoulderReach = 0.85;
constexpr double cosineAcrossStroke = -0.85;

// In weights of a cut's length, which is its cost. Designers give a turn to the more upright
// stroke.
constexpr double meritOfUpright = 0.5;
constexpr double meritOfShoulder = 0.3;

/// The sine from which a stroke is neither level nor upright.
constexpr double leastSlant = 0.05;
/// How far the hidden end of such a stroke leans back from square, for each unit across it.
constexpr double rakeOfEnd = 0.5;
constexpr size_t mostCornerCurves = 12;

class TurnCutter {
public:
    TurnCutter(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em)
        : rings_(rings), hidden_(hidden), weight_(weight), em_(em)
    {
    }

    void cutAll()
    {
        std::vector<bool> isOnCounter(rings_.size());
        for (const std::vector<int>& ring : rings_.rings()) {
            const bool isCounter = areaWithin(rings_.curvesOf(ring)) < 0;
            for (const int edge : ring)
                isOnCounter[edge] = isCounter;
        }
        for (int place = 0; place < std::ssize(isOnCounter); ++place) {
            // One stroke can bend round, but not all the way.
            if (!isTurn(place) || !(isSharp(place) || isOnCounter[place]))
                continue;
            const std::vector<int> edges = edgesAround(place);
            std::vector<Cut> cuts;
            for (const int way : {1, -1}) {
                if (const auto cut = cutFrom(place, way, edges))
                    cuts.push_back(*cut);
            }
            std::ranges::stable_sort(cuts, {}, &Cut::cost);
            for (const Cut& cut : cuts) {
                if (make(place, cut))
                    break;
            }
        }
    }

private:
    struct Cut {
        /// 1 if the edge that arrives at the corner goes on, and -1 if the one that leaves does.
        int way;
        int edge;
        double t;
        double cost;
    };

    bool isSharp(int place) const
    {
        return turnBetween(endDirection(rings_[rings_[place].previous].curve),
                           startDirection(rings_[place].curve)) < -slightestTurn;
    }

    bool isTurn(int place) const
    {
        return rings_.turnAt(place) <= -slightestTurn && !rings_[place].isHidden &&
               !rings_[rings_[place].previous].isHidden && !isFootOfSerif(rings_, place, em_) &&
               !isFootOfHook(rings_, place, em_);
    }

    /// Those that may bound the same ink as the edge at `place`: of its own ring, of any counter,
    /// and for a counter of any ring that is large enough to hold it.
    std::vector<int> edgesAround(int place) const
    {
        const auto all = rings_.rings();
        const auto boxOf = [this](const std::vector<int>& ring) {
            Box box;
            for (const int edge : ring)
                box.add(rings_[edge].curve.bounds());
            return box;
        };
        const auto own = std::ranges::find_if(
            all, [&](auto& ring) { return std::ranges::count(ring, place) > 0; });
        const bool isCounter = areaWithin(rings_.curvesOf(*own)) < 0;
        const Box box = boxOf(*own);
        std::vector<int> edges;
        for (const std::vector<int>& ring : all) {
            const Box other = boxOf(ring);
            if (&ring == &*own || areaWithin(rings_.curvesOf(ring)) < 0 ||
                (isCounter && other.contains(box.min) && other.contains(box.max)))
                std::ranges::copy(ring, std::back_inserter(edges));
        }
        return edges;
    }

    std::optional<Cut> cutFrom(int place, int way, const std::vector<int>& edges) const
    {
        const Point from = rings_.at(place);
        const Vector ray = way > 0 ? rings_[place].arrives : -rings_[place].leaves;
        constexpr int steps = 8;
        double length = longestTurnCut * weight_;
        std::optional<Cut> cut;
        for (const int edge : edges) {
            const Curve& curve = rings_[edge].curve;
            for (int i = 0; i < steps && edge != place && edge != rings_[place].previous; ++i) {
                const Point a = curve.at(1.0 * i / steps);
                const Point b = curve.at((i + 1.0) / steps);
                // The ray leaves the ink where an edge passes from its right to its left.
                const double right = cross(ray, a - from);
                const double left = cross(ray, b - from);
                if (right > 0 || left <= 0)
                    continue;
                const double share = right / (right - left);
                if (const double along = dot(lerp(a, b, share) - from, ray);
                    along > sameSpot * em_ && along < length) {
                    length = along;
                    cut = {way, edge, (i + share) / steps, 0};
                }
            }
        }
        if (!cut)
            return cut;
        // The cut crosses the stroke that is to end, so the thinner one ends, and else the flatter.
        cut->cost = length / weight_ - meritOfUpright * std::abs(ray.y);
        return toShoulder(place, *cut, edges);
    }

    /// The cut that ends at the foot of a shoulder instead, if there is one near.
    Cut toShoulder(int place, Cut cut, const std::vector<int>& edges) const
    {
        const Point from = rings_.at(place);
        const Point hit = rings_[cut.edge].curve.at(cut.t);
        const int way = cut.way;
        const double merit = distance(from, hit) / weight_ - cut.cost + meritOfShoulder;
        double nearest = shoulderReach * weight_;
        for (const int edge : edges) {
            const double off = distance(rings_.at(edge), hit);
            const Vector side = way > 0 ? rings_[edge].arrives : rings_[edge].leaves;
            const Vector inner = way > 0 ? rings_[place].leaves : rings_[place].arrives;
            if (edge != place && off < nearest && rings_.turnAt(edge) < -slightestShoulder &&
                dot(side, inner) < cosineAcrossStroke) {
                nearest = off;
                cut = {way, edge, 0, distance(from, rings_.at(edge)) / weight_ - merit};
            }
        }
        return cut;
    }

    /// A slanted stroke runs right through a flush turn, so that its own end is not cut short.
    /// Gives its hidden edge between `other` and the corner at `place`.
    std::optional<Chain> wholeCorner(const EdgeRings& rings, int place, int other, int way) const
    {
        const Point corner = rings.at(place);
        const Vector ray = way > 0 ? -rings[place].leaves : rings[place].arrives;
        if (std::min(std::abs(ray.x), std::abs(ray.y)) < leastSlant)
            return std::nullopt;
        Chain path;
        int edge = way > 0 ? other : rings[other].previous;
        for (bool isDone = false; !isDone;
             edge = way > 0 ? rings[edge].next : rings[edge].previous) {
            const Curve curve = way > 0 ? rings[edge].curve : rings[edge].curve.part(1, 0);
            if (distance(curve.start(), corner) > longestTurnCut * weight_ ||
                path.size() > mostCornerCurves)
                return std::nullopt;
            // From the tip of the turn it gets an end of its own, a little short of square.
            const double along = dot(curve.start() - corner, ray) -
                                 rakeOfEnd * std::abs(cross(curve.start() - corner, ray));
            const Chain end = pathThrough({curve.start(), corner + ray * along});
            if (along > 0 && rings.turnAt(way > 0 ? edge : rings[edge].next) > bluntCorner &&
                !end.empty() && hidden_.holds(end)) {
                path.push_back(end.front());
                break;
            }
            const auto isPast = [&](double t) {
                return way * cross(ray, curve.at(t) - corner) >= 0;
            };
            isDone = isPast(1);
            Span span{0, 1};
            while (isDone && span.length() > 1e-6)
                (isPast(span.middle()) ? span.high : span.low) = span.middle();
            path.push_back(curve.part(0, span.high));
        }
        path.push_back({1, {path.back().end(), corner}});
        if (!hidden_.holds({path.back()}))
            return std::nullopt;
        if (way < 0) {
            std::ranges::reverse(path);
            for (Curve& each : path)
                each = each.part(1, 0);
        }
        return path;
    }

    bool make(int place, const Cut& cut)
    {
        EdgeRings trial = rings_;
        const Curve curve = trial[cut.edge].curve;
        const double near = sameSpot * em_;
        const int other = distance(curve.at(cut.t), curve.start()) < near ? cut.edge
                          : distance(curve.at(cut.t), curve.end()) < near
                              ? trial[cut.edge].next
                              : trial.split(cut.edge, cut.t);
        if (other == place)
            return false;
        const bool isFlush = trial.turnAt(other) > -slightestShoulder;
        const auto [from, to] = cut.way > 0 ? std::pair(place, other) : std::pair(other, place);
        const Chain across = pathThrough({trial.at(from), trial.at(to)});
        if (!hidden_.holds(across))
            return false;
        EdgeGap gap{trial.at(to), trial[to].arrives, trial.at(from), trial[from].leaves};
        Chain end = (isFlush ? wholeCorner(trial, place, other, cut.way) : std::nullopt)
                        .value_or(hidden_.closing(gap));
        Chain ring = across;
        std::ranges::copy(end, std::back_inserter(ring));
        if (hasReversedInk({contourOf(ring, true)}, em_))
            end = pathThrough({gap.from, gap.to});
        trial.relink({{from, to, across}, {to, from, end}});
        rings_ = std::move(trial);
        return true;
    }

    EdgeRings& rings_;
    const HiddenEdges& hidden_;
    double weight_;
    Em em_;
};

} // namespace

void partAtTurns(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em)
{
    TurnCutter(rings, hidden, weight, em).cutAll();
}

} // namespace zigen
