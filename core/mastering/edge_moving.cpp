#include "core/mastering/edge_moving.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink_guard.h"
#include "core/geometry/least_squares.h"

#include <algorithm>
#include <set>

namespace zigen {
namespace {

// Weights are in lengths of visible edge: a wish of weight 100 pulls as hard as 100 of that.
constexpr double weightOfHiddenEdge = 0.03;
/// So that the tip of a stroke is not dragged along by its sides.
constexpr double leastWeightOfSite = 50;
constexpr double weightOfTip = 250;
constexpr double weightOfTie = 300;
constexpr double weightOfLimit = 1500;
constexpr double weightOfSharedCorner = 3000;
/// Against turning a line, and a leg of a curve's polygon, and against stretching either. Each is
/// divided by the length.
constexpr double stiffnessOfStraight = 400'000;
constexpr double stiffnessOfLeg = 4000;
constexpr double stiffnessAlong = 60;
/// Against one leg turning more than the next, at a smooth place.
constexpr double stiffnessOfJoin = 400'000;
/// Against a curve changing its form, as opposed to its size and direction.
constexpr double stiffnessOfForm = 60;
/// Of its length, the least that an edge keeps. The same of a stroke's thickness and of a gap.
constexpr double leastOfLeg = 0.3;
constexpr double leastOfThickness = 0.3;
constexpr double leastOfGap = 0.4;
/// A gap need not stay wider than this.
constexpr double openGap = 16;
/// An edge this near to another stroke's is flush with it.
constexpr double reachOfFlush = 2.5;
/// An end that lies deeper than this in another stroke runs along it.
constexpr double thickestHost = 220;
/// In radians.
constexpr double leastTurnAtSharedCorner = 0.5;
constexpr double reachOfSpeck = 70;
constexpr int limitingRounds = 3;

class EdgeMover {
public:
    EdgeMover(const EdgeSurvey& glyph, const std::vector<double>& moves)
        : glyph_(glyph), sites_(glyph.sites()), firstPoints_(firstPointsOf(glyph.outline())),
          problem_(2 * firstPoints_.back())
    {
        for (size_t i = 0; i < sites_.size(); ++i) {
            const EdgeSite& site = sites_[i];
            const bool isTied = tieToHost(site);
            ask({{&site, site.normal}}, moves[i],
                site.isHidden || isTied
                    ? site.length * weightOfHiddenEdge
                    : std::max(site.length, site.isByTip ? weightOfTip : leastWeightOfSite));
        }
        for (size_t c = 0; c < glyph.outline().size(); ++c) {
            stiffen(c);
            keepForms(c);
            for (size_t other = 0; other < c; ++other)
                tieSharedCorners(c, other);
        }
    }

    Outline moved()
    {
        const std::vector<HiddenStretch> hidden = glyph_.hiddenStretches();
        Outline now = solved();
        for (int round = 0; round < limitingRounds; ++round) {
            const size_t before = limits_.size();
            limitLegs(now);
            limitDistances(now);
            hideAgain(hidden, now);
            if (limits_.size() == before)
                break;
            now = solved();
        }
        return now;
    }

private:
    using Terms = std::vector<LeastSquares::Term>;
    /// How far a site moves in a direction, times the direction's length.
    struct Reading {
        const EdgePlace* site;
        Vector direction;
    };

    static std::vector<int> firstPointsOf(const Outline& outline)
    {
        std::vector<int> firsts{0};
        for (const Contour& contour : outline)
            firsts.push_back(firsts.back() + contour.size());
        return firsts;
    }

    void add(Terms& terms, size_t contour, int point, Vector direction) const
    {
        const int x = 2 * (firstPoints_[contour] + point);
        for (const LeastSquares::Term term :
             {LeastSquares::Term{x, direction.x}, {x + 1, direction.y}}) {
            const auto same = std::ranges::find(terms, term.unknown, &LeastSquares::Term::unknown);
            if (same != terms.end())
                same->factor += term.factor;
            else if (term.factor != 0)
                terms.push_back(term);
        }
    }

    void ask(std::initializer_list<Reading> readings, double sum, double weight)
    {
        Terms terms;
        for (const auto& [site, direction] : readings) {
            for (size_t k = 0; k < site->place.points.size(); ++k)
                add(terms, site->contour, site->place.points[k],
                    direction * site->place.weights[k]);
        }
        problem_.ask(terms, sum, weight);
    }

    /// Asks by how much the leg from a point to the next changes in a direction.
    void askLeg(size_t contour, int point, Vector direction, double change, double weight)
    {
        Terms terms;
        add(terms, contour, point, -direction);
        add(terms, contour, glyph_.outline()[contour].step(point, 1), direction);
        problem_.ask(terms, change, weight);
    }

    static Vector legOf(const Contour& contour, int point)
    {
        return contour.points[contour.step(point, 1)].at - contour.points[point].at;
    }

    void stiffen(size_t c)
    {
        const Contour& contour = glyph_.outline()[c];
        for (int i = 0; i < contour.size(); ++i) {
            const int x = 2 * (firstPoints_[c] + i);
            for (const int unknown : {x, x + 1})
                problem_.ask(std::array{LeastSquares::Term{unknown, 1}}, 0, 1e-4);
            if (!contour.closed)
                continue;
            const int next = contour.step(i, 1);
            const Vector leg = legOf(contour, i);
            const double length = std::max(leg.length(), 2.0);
            const Vector along = leg.length() > 0 ? unit(leg) : Vector{1, 0};
            const Vector across{-along.y, along.x};
            const bool isLine = contour.points[i].isOnCurve() && contour.points[next].isOnCurve();
            // A slanting cut that nobody sees may turn as the sides of its stroke need.
            const bool isCut = isLine && leg.x != 0 && leg.y != 0 && glyph_.isHiddenLine(c, i);
            askLeg(c, i, across, 0,
                   (isLine && !isCut ? stiffnessOfStraight : stiffnessOfLeg) / length);
            askLeg(c, i, along, 0, (leg.length() < 2 ? stiffnessOfLeg : stiffnessAlong) / length);
            const Vector after = legOf(contour, next);
            if (dot(along, unit(after)) < 0.9)
                continue;
            const double later = std::max(after.length(), 2.0);
            const Vector acrossAfter = unit({-after.y, after.x}) * (1 / later);
            Terms terms;
            add(terms, c, i, across * (1 / length));
            add(terms, c, next, -(across * (1 / length) + acrossAfter));
            add(terms, c, contour.step(next, 1), acrossAfter);
            problem_.ask(terms, 0, stiffnessOfJoin);
        }
    }

    /// Each control point keeps its place over the chord of its curve.
    void keepForms(size_t c)
    {
        const Contour& contour = glyph_.outline()[c];
        for (const Segment& segment :
             contour.closed ? contour.segments() : std::vector<Segment>()) {
            const int degree = segment.curve.degree;
            const int first = contour.step(segment.source[1], -1);
            const int last = contour.step(segment.source[1], degree - 1);
            const Vector chord = contour.points[last].at - contour.points[first].at;
            for (int k = 1; k < degree && chord.length() > reachOfFlush; ++k) {
                const Vector handle = segment.curve.points[k] - contour.points[first].at;
                const double along = dot(handle, chord) / dot(chord, chord);
                const double across = cross(chord, handle) / dot(chord, chord);
                for (const Vector way : {Vector{1, 0}, Vector{0, 1}}) {
                    const Vector ofChord = way * along + Vector{way.y, -way.x} * across;
                    Terms terms;
                    add(terms, c, segment.source[k], way);
                    add(terms, c, first, ofChord - way);
                    add(terms, c, last, -ofChord);
                    problem_.ask(terms, 0, stiffnessOfForm);
                }
            }
        }
    }

    /// An end that is inside another stroke stays as far through it, and an edge that is flush
    /// with another stays so.
    bool tieToHost(const EdgeSite& site)
    {
        const Point inside = site.at - site.normal * reachOfFlush;
        const EdgeSurvey::Stroke& own = glyph_.strokes()[site.contour];
        const bool isEnd =
            site.thickness > 1.3 * own.thickness && site.thickness > site.segmentLength;
        bool isTied = false;
        for (size_t c = 0; c < glyph_.strokes().size(); ++c) {
            const EdgeSurvey::Stroke& host = glyph_.strokes()[c];
            if (c == site.contour || host.first == host.end || !host.box.contains(inside) ||
                glyph_.inkOf(c).winding(inside) <= 0)
                continue;
            const auto ahead = glyph_.inkOf(c).castRay(inside, site.normal, thickestHost);
            if (!ahead)
                continue;
            const Point exit = inside + site.normal * ahead->distance;
            const EdgeSite& far = sites_[glyph_.siteNear(c, exit, site.normal)];
            if (ahead->distance < 2 * reachOfFlush && dot(far.normal, site.normal) > 0.9) {
                ask({{&site, far.normal}, {&far, -far.normal}}, 0, weightOfTie);
                isTied = isTied || isEnd;
            } else if (isEnd && !far.isOnEnd && far.thickness < thickestHost) {
                const double depth =
                    std::clamp(dot(far.at - site.at, far.normal) / far.thickness, 0.0, 1.0);
                ask({{&site, far.normal},
                     {&far, far.normal * (depth - 1)},
                     {&sites_[far.opposite], far.normal * -depth}},
                    0, weightOfTie / 10);
                isTied = true;
            }
        }
        return isTied;
    }

    /// Two strokes that make one corner, as at the foot of 讠, would part there and leave a notch.
    void tieSharedCorners(size_t a, size_t b)
    {
        const Outline& outline = glyph_.outline();
        if (!glyph_.strokes()[a].box.grown(reachOfFlush).intersects(glyph_.strokes()[b].box))
            return;
        for (int i = 0; i < outline[a].size(); ++i) {
            for (int k = 0; k < outline[b].size(); ++k) {
                if (distance(outline[a].points[i].at, outline[b].points[k].at) > reachOfFlush ||
                    !isOuterCorner(outline[a], i) || !isOuterCorner(outline[b], k))
                    continue;
                for (const Vector way : {Vector{1, 0}, Vector{0, 1}}) {
                    Terms terms;
                    add(terms, a, i, way);
                    add(terms, b, k, -way);
                    problem_.ask(terms, 0, weightOfSharedCorner);
                }
            }
        }
    }

    static bool isOuterCorner(const Contour& contour, int point)
    {
        return contour.closed && contour.points[point].isOnCurve() &&
               turnBetween(legOf(contour, contour.step(point, -1)), legOf(contour, point)) >
                   leastTurnAtSharedCorner;
    }

    bool isNewLimit(int kind, size_t a, size_t b) { return limits_.emplace(kind, a, b).second; }

    void limitLegs(const Outline& now)
    {
        for (size_t c = 0; c < now.size(); ++c) {
            for (int i = 0; now[c].closed && i < now[c].size(); ++i) {
                const Vector leg = legOf(glyph_.outline()[c], i);
                if (dot(legOf(now[c], i), leg) < 0.5 * leastOfLeg * dot(leg, leg) &&
                    isNewLimit(0, c, i))
                    askLeg(c, i, unit(leg), (leastOfLeg - 1) * leg.length(), weightOfLimit);
            }
        }
    }

    void limitDistances(const Outline& now)
    {
        for (size_t i = 0; i < sites_.size(); ++i) {
            const EdgeSite& site = sites_[i];
            const auto keep = [&](int kind, const EdgeSite& other, Vector way, double was,
                                  double least) {
                const double is =
                    was + dot((other.on(now) - other.at) - (site.on(now) - site.at), way);
                if (dot(other.normal, site.normal) < -0.6 && is < least - 1 &&
                    isNewLimit(kind, i, 0))
                    ask({{&other, way}, {&site, -way}}, least - was, weightOfLimit);
            };
            keep(1, sites_[site.opposite], -site.normal, site.thickness,
                 std::min(leastOfThickness * site.thickness, openGap));
            if (site.facing)
                keep(2, sites_[*site.facing], site.normal, site.outlook.gap,
                     std::min(leastOfGap * site.outlook.gap, openGap));
        }
    }

    /// An edge may slide out of a stroke, but no corner or bump may come out by itself.
    void hideAgain(const std::vector<HiddenStretch>& stretches, const Outline& now)
    {
        std::vector<Ink> inks;
        for (const Contour& contour : now)
            inks.emplace_back(Outline{contour}, 1);
        const auto isHidden = [&](const HiddenPlace& place) {
            return hostOf(inks, place.contour, place.on(now) + place.inward).has_value();
        };
        for (size_t s = 0; s < stretches.size(); ++s) {
            const HiddenStretch& stretch = stretches[s];
            const auto first = std::ranges::find_if(stretch, isHidden);
            const auto last = std::find_if(stretch.rbegin(), stretch.rend(), isHidden).base();
            for (auto place = stretch.begin(); place != stretch.end(); ++place) {
                if ((place->isCorner || (place > first && place < last)) && !isHidden(*place) &&
                    isNewLimit(3, s, place - stretch.begin()))
                    hide(*place, now);
            }
        }
    }

    void hide(const HiddenPlace& place, const Outline& now)
    {
        const Point was = place.on(glyph_.outline());
        const Point is = place.on(now);
        const EdgeSite* edge = nullptr;
        const EdgeSurvey::Stroke& host = glyph_.strokes()[place.host];
        for (const EdgeSite& site : std::span(sites_).subspan(host.first, host.end - host.first)) {
            const Point at = site.on(now);
            if (dot(is - at, site.normal) > 0 && dot(was - site.at, site.normal) < reachOfFlush &&
                (!edge || distance(at, is) < distance(edge->on(now), is)))
                edge = &site;
        }
        if (edge)
            ask({{&place, edge->normal}, {edge, -edge->normal}},
                std::max(0.0, dot(edge->at - was, edge->normal) - reachOfFlush), weightOfTie);
    }

    Outline solved() const
    {
        const std::vector<double> moves = problem_.solve();
        Outline now = glyph_.outline();
        auto move = moves.begin();
        for (Contour& contour : now) {
            for (ContourPoint& point : contour.points) {
                point.at.x += *move++;
                point.at.y += *move++;
            }
        }
        return now;
    }

    const EdgeSurvey& glyph_;
    const std::vector<EdgeSite>& sites_;
    std::vector<int> firstPoints_;
    LeastSquares problem_;
    std::set<std::tuple<int, size_t, size_t>> limits_;
};

Outline movedOnce(const EdgeSurvey& glyph, const std::vector<double>& moves)
{
    Outline now = EdgeMover(glyph, moves).moved();
    for (size_t c = 0; c < now.size(); ++c) {
        if (now[c].closed)
            restoreLines(glyph.outline()[c], now[c]);
    }
    restoreFlushEdges(glyph.outline(), now, 2 * reachOfFlush);
    return now;
}

} // namespace

Outline withEdgesMoved(const EdgeSurvey& glyph, const std::vector<double>& moves)
{
    if (glyph.sites().empty())
        return glyph.outline();
    const Em em(1000);
    Outline now = movedOnce(glyph, moves);
    const std::vector<Box> specks = specksIn(now, em);
    const size_t allowed = specks.empty() ? 0 : specksIn(glyph.outline(), em).size();
    // The edges round a speck go a little farther, which shuts it, or less far.
    for (const double more : {5.0, -5.0, 10.0, -10.0}) {
        if (specks.size() <= allowed)
            break;
        std::vector<double> changed = moves;
        for (size_t i = 0; i < moves.size(); ++i) {
            const EdgeSite& site = glyph.sites()[i];
            if (std::ranges::any_of(specks, [&, at = site.on(now)](const Box& speck) {
                    return distance(at, speck.centre()) < reachOfSpeck &&
                           dot(speck.centre() - at, site.normal) > -reachOfSpeck / 4;
                }))
                changed[i] += more;
        }
        if (Outline again = movedOnce(glyph, changed); specksIn(again, em).size() <= allowed)
            return again;
    }
    return now;
}

} // namespace zigen
