#include "core/mastering/stroke_pairing.h"

#include "core/base/assignment.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/overlap.h"

#include "core/mastering/straying.h"
#include <deque>
#include <map>

namespace zigen {
namespace {

/// More strain than this, and two contours are not the same stroke.
constexpr double mostStrokeStrain = 0.16;
/// The same for the sum of how far the four sides of a stroke's box move.
constexpr Ems mostBoxTravel{0.34};
/// More strain than this, and a piece of the stroke may belong to its neighbour.
constexpr double strainOfDoubt = 0.045;
/// What a contour without a partner costs beyond its edge, as a length of unmatched edge.
constexpr Ems costOfSingle{0.1};
/// What straying edge costs, for its length.
constexpr double costOfStraying = 4;
/// What a regrouping must save.
constexpr Ems leastSaving{0.01};
constexpr Ems longestCut{0.13};
constexpr Ems smallestPiece{0.025};
constexpr Ems unitingFlatness{0.001};
constexpr int mostRegroupings = 10;
constexpr size_t mostRegroupedContours = 80;

double boxTravel(const Box& a, const Box& b)
{
    return std::abs(a.min.x - b.min.x) + std::abs(a.min.y - b.min.y) + std::abs(a.max.x - b.max.x) +
           std::abs(a.max.y - b.max.y);
}

/// Whether a contour turns inside out somewhere on its way to the other.
bool twists(const ContourMatch& match, const Contour& a, const Contour& b, Em em)
{
    Outline halfway{match.cut(a, 0)};
    const Contour end = match.cut(b, 1);
    for (size_t i = 0; i < end.points.size(); ++i)
        halfway[0].points[i].at = lerp(halfway[0].points[i].at, end.points[i].at, 0.5);
    return a.area() > 0 && hasReversedInk(halfway, em) && !hasReversedInk({a}, em) &&
           !hasReversedInk({b}, em);
}

/// The two pieces of each cut across a stroke, from one of its inner corners.
std::vector<Outline> cutsOf(const Contour& contour, Em em)
{
    const Chain ring = chainOf(contour);
    std::vector<size_t> corners;
    for (size_t i = 0; i < ring.size(); ++i) {
        if (cross(endDirection(ring[(i + ring.size() - 1) % ring.size()]),
                  startDirection(ring[i])) < -0.2)
            corners.push_back(i);
    }
    const auto piece = [&](size_t from, size_t to) {
        Chain chain;
        for (size_t i = from; i != to; i = (i + 1) % ring.size())
            chain.push_back(ring[i]);
        if (chain.back().end() != chain.front().start())
            chain.push_back({1, {chain.back().end(), chain.front().start()}});
        return contourOf(chain, true);
    };
    std::vector<Outline> cuts;
    for (const size_t i : corners) {
        for (size_t k = 0; k < ring.size(); ++k) {
            const bool isCorner = std::ranges::binary_search(corners, k);
            if ((isCorner && k <= i) || distance(ring[i].start(), ring[k].start()) >
                                            (isCorner ? longestCut : smallestPiece) * em)
                continue;
            const Outline pieces{piece(i, k), piece(k, i)};
            if (std::ranges::all_of(pieces, [&](const Contour& each) {
                    return each.area() > std::pow(smallestPiece * em, 2) &&
                           !hasReversedInk({each}, em);
                }))
                cuts.push_back(pieces);
        }
    }
    return cuts;
}

/// One stroke of two, by carrying a blunt end of `a` on under `ink` until it is in `b`.
std::optional<Contour> bridged(const Contour& a, const Contour& b, const Ink& ink, Em em)
{
    const Ink goal({b}, unitingFlatness * em);
    for (const Curve& end : chainOf(a)) {
        const Vector across = end.end() - end.start();
        const Vector way = -leftOf(unit(across));
        if (end.degree != 1 || across.length() > longestCut * em)
            continue;
        const auto hit = goal.castRay(end.at(0.5), way, longestCut * em);
        if (!hit)
            continue;
        const Vector reach = way * (hit->distance + smallestPiece * em);
        const Vector back = way * -(smallestPiece * em / 4);
        bool isHidden = true;
        for (const double share : {0.25, 0.5, 0.75, 1.0})
            isHidden = isHidden && ink.contains(end.at(0.05) + reach * share) &&
                       ink.contains(end.at(0.95) + reach * share);
        const Contour bridge{
            {{end.start() + back}, {end.start() + reach}, {end.end() + reach}, {end.end() + back}}};
        if (const Outline united =
                isHidden ? withoutOverlap({a, bridge, b}, unitingFlatness * em) : Outline();
            united.size() == 1)
            return united[0];
    }
    return std::nullopt;
}

class StrokePairer {
public:
    StrokePairer(const Outline& own, const Outline& other, Em em) : em_(em), meter_(own, other, em)
    {
        best_ = paired({pooled(own), pooled(other)});
    }

    void regroup(Regrouping regrouping)
    {
        for (int round = 0; round < mostRegroupings; ++round) {
            const Grouping start = best_;
            for (const size_t side : {0, 1}) {
                if ((side == 1 || regrouping == Regrouping::Both) &&
                    start.sides[side].size() <= mostRegroupedContours)
                    regroupSide(start, side, regrouping == Regrouping::Both);
            }
            if (best_.sides == start.sides)
                break;
        }
    }

    StrokePairing pairing()
    {
        StrokePairing made;
        for (const size_t side : {0, 1}) {
            for (const size_t id : best_.sides[side])
                (side == 0 ? made.own : made.other).push_back(pool_[id].contour);
        }
        for (const size_t id : best_.sides[0]) {
            auto& partner = made.partners.emplace_back();
            if (const auto found = best_.partners.find(id); found != best_.partners.end())
                partner = {static_cast<size_t>(std::ranges::find(best_.sides[1], found->second) -
                                               best_.sides[1].begin()),
                           matchOf(id, found->second).value().match};
        }
        return made;
    }

private:
    struct Pooled {
        Contour contour;
        Box box;
        bool isInk = false;

        double girth() const { return 2 * (box.size().x + box.size().y); }
    };
    struct Judged {
        ContourMatch match;
        double straying = 0;
    };
    /// Indices into the pool.
    using Ids = std::vector<size_t>;
    struct Grouping {
        std::array<Ids, 2> sides;
        std::map<size_t, size_t> partners = {};
        /// Those of either side that have no partner, or a doubtful one.
        Ids troubled = {};
        double cost = 0;
    };

    Ids pooled(const Outline& outline)
    {
        Ids ids;
        for (const Contour& contour : outline) {
            ids.push_back(pool_.size());
            pool_.push_back({contour, contour.bounds(), contour.closed && contour.area() > 0});
        }
        return ids;
    }

    const std::optional<Judged>& matchOf(size_t own, size_t other)
    {
        const auto [entry, isNew] = matches_.try_emplace({own, other});
        if (isNew) {
            const Contour& a = pool_[own].contour;
            const Contour& b = pool_[other].contour;
            if (auto match = matchContours(a, b, em_);
                match && match->strain <= mostStrokeStrain && !twists(*match, a, b, em_))
                entry->second = {*match, meter_.strayingOf(match->cut(a, 0), match->cut(b, 1))};
        }
        return entry->second;
    }

    /// For each of the first side, a place in the second, or a negative number.
    std::vector<int> nearestOf(const std::array<Ids, 2>& sides) const
    {
        const auto rows = static_cast<int>(sides[0].size());
        const auto columns = static_cast<int>(sides[1].size());
        const double most = mostBoxTravel * em_;
        // Each contour also has a place of its own in which it stays single. The square of the
        // travel keeps a stack of bars in order.
        std::vector<PairCost> costs;
        for (int i = 0; i < rows; ++i) {
            for (int k = 0; k < columns; ++k) {
                const Pooled& a = pool_[sides[0][i]];
                const Pooled& b = pool_[sides[1][k]];
                if (const double travel = boxTravel(a.box, b.box);
                    travel < most && a.isInk == b.isInk) {
                    costs.push_back({i, rows + k, travel * travel});
                    costs.push_back({rows + k, i, 0});
                }
            }
        }
        for (int i = 0; i < rows + columns; ++i)
            costs.push_back({i, i, most * most / 2});
        const std::vector<size_t> chosen = cheapestAssignment(rows + columns, costs);
        std::vector<int> nearest(rows);
        for (int i = 0; i < rows; ++i)
            nearest[i] = costs[chosen[i]].column - rows;
        return nearest;
    }

    Grouping paired(const std::array<Ids, 2>& sides)
    {
        Grouping made{sides};
        Ids single = sides[1];
        const std::vector<int> nearest = nearestOf(sides);
        for (size_t i = 0; i < nearest.size(); ++i) {
            const size_t own = sides[0][i];
            if (nearest[i] < 0 || !matchOf(own, sides[1][nearest[i]])) {
                single.push_back(own);
                continue;
            }
            const size_t other = made.partners[own] = sides[1][nearest[i]];
            const auto& [match, straying] = matchOf(own, other).value();
            made.cost += match.strain * (pool_[own].girth() + pool_[other].girth()) +
                         costOfStraying * straying;
            std::erase(single, other);
            if (match.strain > strainOfDoubt || straying > 0)
                made.troubled.insert(made.troubled.end(), {own, other});
        }
        for (const size_t id : single) {
            made.cost += costOfSingle * em_ + mostStrokeStrain * pool_[id].girth();
            made.troubled.push_back(id);
        }
        return made;
    }

    /// What may take the place of two contours, or of one that is named twice.
    const std::vector<Ids>& replacementsOf(size_t a, size_t b, size_t side)
    {
        const auto [entry, isNew] = replacements_.try_emplace(std::minmax(a, b));
        if (isNew && a == b) {
            for (const Outline& pieces : cutsOf(pool_[a].contour, em_))
                entry->second.push_back(pooled(pieces));
        } else if (isNew) {
            const Outline both{pool_[a].contour, pool_[b].contour};
            const Outline united = pool_[a].box.grown(1).intersects(pool_[b].box)
                                       ? withoutOverlap(both, unitingFlatness * em_)
                                       : both;
            if (united.size() == 1)
                entry->second.push_back(pooled(united));
            for (const size_t first : {0, 1}) {
                if (const auto one = united.size() == 1 ? std::nullopt
                                                        : bridged(both[first], both[1 - first],
                                                                  meter_.inkOf(side), em_))
                    entry->second.push_back(pooled({*one}));
            }
        }
        return entry->second;
    }

    static Ids replaced(Ids ids, size_t a, size_t b, const Ids& replacement)
    {
        std::erase_if(ids, [&](size_t id) { return id == a || id == b; });
        ids.insert(ids.end(), replacement.begin(), replacement.end());
        return ids;
    }

    void regroupSide(const Grouping& start, size_t side, bool alsoPartners)
    {
        const auto isTroubled = [&](size_t id) {
            return std::ranges::count(start.troubled, id) > 0;
        };
        const auto consider = [&](const std::array<Ids, 2>& sides) {
            if (Grouping next = paired(sides);
                next.cost < std::min(best_.cost, start.cost - leastSaving * em_))
                best_ = std::move(next);
        };
        for (const size_t a : start.sides[side]) {
            for (const size_t b : start.sides[side]) {
                if (b < a || !pool_[a].isInk || !pool_[b].isInk ||
                    !(isTroubled(a) || isTroubled(b)) ||
                    !pool_[a].box.grown(longestCut * em_).intersects(pool_[b].box))
                    continue;
                for (const Ids& replacement : replacementsOf(a, b, side)) {
                    std::array<Ids, 2> sides = start.sides;
                    sides[side] = replaced(sides[side], a, b, replacement);
                    consider(sides);
                    if (!alsoPartners || a == b || !start.partners.contains(a) ||
                        !start.partners.contains(b))
                        continue;
                    const auto [c, d] = std::pair(start.partners.at(a), start.partners.at(b));
                    for (const Ids& theirs : replacementsOf(c, d, 1))
                        consider({sides[0], replaced(sides[1], c, d, theirs)});
                }
            }
        }
    }

    Em em_;
    StrayMeter meter_;
    std::deque<Pooled> pool_;
    std::map<std::pair<size_t, size_t>, std::optional<Judged>> matches_;
    std::map<std::pair<size_t, size_t>, std::vector<Ids>> replacements_;
    Grouping best_;
};

} // namespace

Outline StrokePairing::ownLeft() const
{
    Outline left;
    for (size_t i = 0; i < own.size(); ++i) {
        if (!partners[i])
            left.push_back(own[i]);
    }
    return left;
}

Outline StrokePairing::otherLeft() const
{
    Outline left;
    for (size_t k = 0; k < other.size(); ++k) {
        if (std::ranges::none_of(partners, [&](auto& each) { return each && each->contour == k; }))
            left.push_back(other[k]);
    }
    return left;
}

size_t StrokePairing::leftOver() const
{
    return ownLeft().size() + otherLeft().size();
}

StrokePairing pairStrokes(const Outline& own, const Outline& other, Regrouping regrouping, Em em)
{
    StrokePairer pairer(own, other, em);
    if (regrouping != Regrouping::None)
        pairer.regroup(regrouping);
    return pairer.pairing();
}

} // namespace zigen
