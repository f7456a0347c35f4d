#include "core/splitting/junctions.h"

#include "core/base/assignment.h"
#include "core/geometry/ink_guard.h"
#include "core/splitting/arms.h"

namespace zigen {
namespace {

constexpr double slightestJunction = radiansOf(12);
/// Where three strokes meet one, as in a black 木, an edge is hidden for nearly so long.
constexpr Ems longestBridge{0.46};
/// Over less than this, the line across a gap has no direction to speak of.
constexpr Ems shortestDirectedGap{0.004};

// The costs of what may become of a corner. Their scale is that a stroke's plain end costs about 1
// and an edge that goes straight on nearly nothing, so a crossing is preferred to two ends. Lengths
// count in weights.

/// For leaving it uncut. Two of these must outweigh an end and the edge that passes it.
constexpr double costOfCorner = 1.25;
/// The same for a slight corner, or one at the foot of a serif.
constexpr double costOfSerifCorner = 1;
/// Either is so many times as much for a corner that is known to lie between strokes.
constexpr double costOfSuspect = 2;
constexpr double slightCorner = radiansOf(28);

/// An edge that goes on costs 1 if it misses its mark by this, and by a share of the gap.
constexpr Ems onwardMiss{0.006};
constexpr double onwardMissOfGap = 0.04;
/// Or if it bends by this, and by so much more for each em of the gap.
constexpr double onwardBend = radiansOf(16);
constexpr double onwardBendPerEm = radiansOf(150);
/// Each side that is drawn straight multiplies those by so much more, since it would stay straight.
constexpr double stiffnessOfLine = 1.5;
constexpr double costOfOnwardLength = 0.08;
/// An edge that turns more than this into its gap or out of it does not go on.
constexpr double sharpestOnward = radiansOf(80);

constexpr double costOfEnd = 0.9;
constexpr double costOfEndLength = 0.1;
/// An end costs 1 more if its sides spread by this, as a serif's do, or close in by twice this.
constexpr double spreadOfEnd = radiansOf(30);
/// And it costs so much for each weight by which it is wider than the widest.
constexpr double widestEnd = 1.3;
constexpr double costOfWideEnd = 3;

/// A tip or a corner that just dips into another stroke. It costs 1 more if it is so concave.
constexpr double costOfTip = 0.6;
constexpr double costOfTipLength = 0.5;
constexpr double concavityOfTip = radiansOf(50);

/// No junction would be cut by a bridge that costs so much.
constexpr double hopelessBridge = 4.5;
/// Added to a bridge that has led to a fault, so that the next round does without it.
constexpr double costOfFault = 100;

// A crumb is smaller than this many weights, has this share of its edge hidden, and has no two
// sides of this length that are as near to parallel as this cosine.
constexpr double largestCrumb = 2.6;
constexpr double hiddenShareOfCrumb = 0.22;
constexpr Ems shortestSide{0.02};
constexpr double cosineOfSides = -0.95;

/// For an edge that would go on as another stroke's than in the likeness. That is looked up so far
/// from the corner, and an edge that faces a quarter turn away counts as so much farther off.
constexpr double costOfDisagreeing = 1;
constexpr Ems lookUpDistance{0.025};
constexpr Ems distanceOfOtherWay{0.06};

/// The stroke whose edge is nearest to an edge of the ink, near its start or its end.
int strokeAlong(const std::vector<Chord>& strokes, const Curve& edge, bool atStart, Em em)
{
    const double share = std::min(0.5, lookUpDistance * em / distance(edge.start(), edge.end()));
    const double t = atStart ? share : 1 - share;
    const Point at = edge.at(t);
    const Vector way = unit(edge.derivative(t));
    return std::ranges::min(strokes, {},
                            [&](const Chord& chord) {
                                return distanceToLineSegment(at, chord.from, chord.to) +
                                       distanceOfOtherWay * em *
                                           (1 - dot(way, unit(chord.to - chord.from)));
                            })
        .contour;
}

struct Reading {
    double cost = Box::far;
    bool goesOn = false;
};

class JunctionSolver {
public:
    JunctionSolver(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em,
                   const JunctionHints& hints)
        : rings_(rings), hidden_(hidden), weight_(weight), em_(em)
    {
        for (int place = 0; place < rings.size(); ++place) {
            if (rings.turnAt(place) < -slightestJunction)
                corners_.push_back(place);
        }
        std::ranges::stable_sort(corners_, {}, [&](int place) { return rings.at(place).x; });
        std::vector<std::pair<int, int>> owners;
        for (const int place : hints.likeness.empty() ? std::vector<int>() : corners_)
            owners.emplace_back(
                strokeAlong(hints.likeness, rings[rings[place].previous].curve, false, em),
                strokeAlong(hints.likeness, rings[place].curve, true, em));
        const auto disagreement = [&](int from, int to) {
            return owners.empty() || owners[from].first == owners[to].second ? 0
                                                                             : costOfDisagreeing;
        };
        const auto xOf = [&](int place) { return rings.at(place).x; };
        const double reach = longestBridge * em;
        for (int i = 0; i < std::ssize(corners_); ++i) {
            pairs_.push_back({i, i,
                              costOfKeeping(corners_[i]) *
                                      (hints.suspects.contains(corners_[i]) ? costOfSuspect : 1) +
                                  disagreement(i, i)});
            const auto first =
                std::ranges::lower_bound(corners_, xOf(corners_[i]) - reach, {}, xOf);
            for (auto k = static_cast<int>(first - corners_.begin());
                 k < std::ssize(corners_) && xOf(corners_[k]) < xOf(corners_[i]) + reach; ++k) {
                const EdgeGap gap = gapOf(i, k);
                if (k == i || gap.length() > reach)
                    continue;
                if (const double cost = readingOf(i, k).cost; cost < hopelessBridge && isOpen(i, k))
                    pairs_.push_back({i, k, cost + disagreement(i, k)});
            }
        }
    }

    /// A fault shows only once the strokes are parted, so each round rules out what led to some.
    void solve()
    {
        constexpr int mostRounds = 12;
        EdgeRings parted = rings_;
        for (int round = 0; round < mostRounds; ++round) {
            std::vector<size_t> faulty;
            parted = rings_;
            std::vector<EdgeRings::Bridge> bridges;
            // The edges of the bridges are numbered on from those of the outline.
            std::vector<size_t> pairOfEdge(rings_.size());
            for (const std::vector<size_t>& junction : junctions()) {
                const std::vector<EdgeRings::Bridge> own = bridgesOf(junction);
                if (own.empty())
                    faulty.push_back(dearestOf(junction));
                for (size_t i = 0; i < own.size(); ++i)
                    pairOfEdge.insert(pairOfEdge.end(), bridges.emplace_back(own[i]).path.size(),
                                      junction[i]);
            }
            parted.relink(bridges);
            for (const std::vector<int>& ring : parted.rings()) {
                std::vector<size_t> used;
                for (const int edge : isCrumb(parted, ring) ? ring : std::vector<int>()) {
                    if (parted[edge].isHidden)
                        used.push_back(pairOfEdge[edge]);
                }
                if (!used.empty())
                    faulty.push_back(dearestOf(used));
            }
            if (faulty.empty())
                break;
            for (const size_t pair : faulty)
                pairs_[pair].cost += costOfFault;
        }
        rings_ = std::move(parted);
    }

private:
    /// The cycles of the cheapest assignment, each as its pairs.
    std::vector<std::vector<size_t>> junctions() const
    {
        const std::vector<size_t> chosen =
            cheapestAssignment(static_cast<int>(corners_.size()), pairs_);
        std::vector<std::vector<size_t>> cycles;
        std::vector<bool> isSeen(chosen.size());
        for (int first = 0; first < std::ssize(chosen); ++first) {
            if (isSeen[first] || pairs_[chosen[first]].column == first)
                continue;
            cycles.emplace_back();
            for (int i = first; !isSeen[i]; i = pairs_[chosen[i]].column) {
                isSeen[i] = true;
                cycles.back().push_back(chosen[i]);
            }
        }
        return cycles;
    }

    size_t dearestOf(const std::vector<size_t>& pairs) const
    {
        return std::ranges::max(pairs, {}, [this](size_t pair) { return pairs_[pair].cost; });
    }

    EdgeGap gapOf(int row, int column) const
    {
        const int from = corners_[row];
        const int to = corners_[column];
        return {rings_.at(from), rings_[from].arrives, rings_.at(to), rings_[to].leaves};
    }

    bool isOpen(int row, int column) const
    {
        const EdgeGap gap = gapOf(row, column);
        // It must not be the very edge that leaves the one corner or reaches the other.
        const Vector across = unit(gap.to - gap.from);
        const double alike = std::cos(radiansOf(5));
        if (gap.length() > 0 &&
            (dot(across, rings_[corners_[row]].leaves) > alike ||
             dot(across, rings_[corners_[column]].arrives) > alike ||
             dot(across, gap.arrives) < -alike || dot(across, gap.leaves) < -alike) &&
            gap.length() > shortestDirectedGap * em_)
            return false;
        return hidden_.holds(readingOf(row, column).goesOn ? hidden_.onward(gap)
                                                           : pathThrough({gap.from, gap.to}));
    }

    /// A shoulder or a serif that has been cut off: small, much of it hidden, and without two
    /// sides.
    bool isCrumb(const EdgeRings& rings, const std::vector<int>& ring) const
    {
        Box box;
        double hidden = 0;
        double whole = 0;
        std::vector<Vector> sides;
        for (const int edge : ring) {
            const Curve& curve = rings[edge].curve;
            const Vector run = curve.end() - curve.start();
            box.add(curve.start());
            whole += run.length();
            if (rings[edge].isHidden)
                hidden += run.length();
            else if (run.length() > shortestSide * em_)
                sides.push_back(unit(run));
        }
        return std::max(box.size().x, box.size().y) < largestCrumb * weight_ &&
               hidden > hiddenShareOfCrumb * whole && std::ranges::none_of(sides, [&](Vector a) {
                   return std::ranges::any_of(sides,
                                              [&](Vector b) { return dot(a, b) < cosineOfSides; });
               });
    }

    double costOfKeeping(int place) const
    {
        return rings_.turnAt(place) > -slightCorner || isFootOfSerif(rings_, place, em_)
                   ? costOfSerifCorner
                   : costOfCorner;
    }

    double costOfGoingOn(const EdgeGap& gap, int straightSides) const
    {
        const double in = gap.turnIn();
        const double out = gap.turnOut();
        const double length = gap.length();
        if (std::max(std::abs(in), std::abs(out)) > sharpestOnward &&
            length > shortestDirectedGap * em_)
            return Box::far;
        // An arc turns as much into its chord as out of it.
        const double miss =
            length * std::sin((in - out) / 2) / (onwardMiss * em_ + onwardMissOfGap * length);
        const double bend = turnBetween(gap.arrives, gap.leaves) /
                            (onwardBend + onwardBendPerEm * (length / em_).count());
        return costOfOnwardLength * length / weight_ +
               (1 + stiffnessOfLine * straightSides) * (miss * miss + bend * bend);
    }

    double costOfClosing(const EdgeGap& gap) const
    {
        const double in = gap.turnIn();
        const double out = gap.turnOut();
        const double length = gap.length() / weight_;
        const double spread = in + out - std::numbers::pi;
        const double concavity = std::max(0.0, -in) + std::max(0.0, -out);
        const double width = cross(unit(gap.arrives - gap.leaves), gap.to - gap.from) / weight_;
        const double tip = costOfTip + costOfTipLength * length + concavity / concavityOfTip;
        const double end = costOfEnd + costOfEndLength * length +
                           std::pow(spread / (spread > 0 ? spreadOfEnd : 2 * spreadOfEnd), 2) +
                           costOfWideEnd * std::max(0.0, width - widestEnd);
        return std::min(spread > 0 ? Box::far : tip, concavity > 0 ? Box::far : end);
    }

    Reading readingOf(int row, int column) const
    {
        const EdgeGap gap = gapOf(row, column);
        const auto isLine = [this](int edge) { return rings_[edge].curve.degree == 1 ? 1 : 0; };
        const double onward =
            costOfGoingOn(gap, isLine(rings_[corners_[row]].previous) + isLine(corners_[column]));
        const double closing = costOfClosing(gap);
        return {std::min(onward, closing), onward <= closing};
    }

    /// The bridges of one junction close round the ink that its strokes share. There are none if
    /// they would go round some the other way, since no stroke would have it.
    std::vector<EdgeRings::Bridge> bridgesOf(const std::vector<size_t>& junction) const
    {
        std::vector<EdgeRings::Bridge> bridges;
        Chain ring;
        for (const size_t pair : junction) {
            const auto [row, column, cost] = pairs_[pair];
            const EdgeGap gap = gapOf(row, column);
            bridges.push_back(
                {corners_[row], corners_[column],
                 readingOf(row, column).goesOn ? hidden_.onward(gap) : hidden_.closing(gap)});
            std::ranges::copy(bridges.back().path, std::back_inserter(ring));
        }
        return ring.empty() || !hasReversedInk({contourOf(ring, true)}, em_)
                   ? bridges
                   : std::vector<EdgeRings::Bridge>();
    }

    EdgeRings& rings_;
    const HiddenEdges& hidden_;
    double weight_;
    Em em_;
    std::vector<int> corners_;
    std::vector<PairCost> pairs_;
};

} // namespace

void partAtJunctions(EdgeRings& rings, const HiddenEdges& hidden, double weight, Em em,
                     const JunctionHints& hints)
{
    JunctionSolver(rings, hidden, weight, em, hints).solve();
}

} // namespace zigen
