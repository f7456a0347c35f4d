#include "core/radicals/stroke_fit.h"

#include "core/base/assignment.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/geometry/placement.h"

namespace zigen {
namespace {

// Lengths here are in thousandths of the em.

/// Against the square of a miss in place: a stroke that leans the other way is as unlike as one
/// that is 150 off.
constexpr double costOfLean = 6000;
/// A counter is never paired with a stroke.
constexpr double costOfOtherColour = 1e9;

/// Edges that are nearer than this to being level, or flush as they were, were meant to be so.
constexpr double unmeantLedge = 3;

/// A stretch of edge that is in the ink, and has no visible edge so near, is taken to be hidden.
constexpr double reachOfVisible = 22;
/// What an edge that is hidden now adds to the square of its distance, since it may come out.
constexpr double costOfHidden = 400;
/// The share of the error that is allowed for the mean of the visible edge. A stroke of another
/// design can be bent to lie near, but it wobbles.
constexpr double meanOfError = 0.22;

/// An end should lie so deep in the stroke that it meets.
constexpr double seatDepth = 8;

/// Gives each stroke the chords of `visible` that are nearest to its edge.
std::vector<ContourEdge> sharedOut(const ContourEdge& visible,
                                   const std::vector<ContourEdge>& edges)
{
    std::vector<ContourEdge> shares(edges.size());
    for (const EdgeChord& chord : visible.chords) {
        std::pair<double, size_t> nearest(Box::far, 0);
        for (size_t i = 0; i < edges.size(); ++i) {
            const EdgeFoot foot = nearestOn(edges[i], chord.middle(), chord.direction);
            const bool isHidden = edges[i].chords[foot.chord].isHidden;
            nearest = std::min(nearest, {foot.cost + (isHidden ? costOfHidden : 0), i});
        }
        shares[nearest.second].chords.push_back(chord);
    }
    return shares;
}

/// From -1 for a stroke that falls to the right to 1 for one that rises, and the same from upright
/// to level.
Vector leanOf(const std::vector<EdgeChord>& chords)
{
    Vector sum;
    double length = 0;
    for (const EdgeChord& chord : chords) {
        const Vector way = chord.direction;
        sum = sum + Vector{2 * way.x * way.y, way.x * way.x - way.y * way.y} * chord.length;
        length += chord.length;
    }
    return sum * (1 / std::max(length, 1.0));
}

} // namespace

struct StrokeFitter::Stroke {
    explicit Stroke(const Contour& contour)
        : edge(contour), box(contour.bounds()), lean(leanOf(edge.chords)),
          isHole(contour.area() < 0)
    {
    }

    ContourEdge edge;
    Box box;
    Vector lean;
    bool isHole;
};

StrokeFitter::StrokeFitter(const Outline& wanted, const Outline& character, Em em)
    : scaling_(Affine::scaling(em.thousandthsPerUnit(), em.thousandthsPerUnit())),
      character_(transformed(character, scaling_), 1000 * partFlattening.count())
{
    for (const Contour& contour : transformed(wanted, scaling_)) {
        Stroke& stroke = wanted_.emplace_back(contour);
        stroke.edge.markHidden(character_);
        box_.add(stroke.box);
        std::ranges::remove_copy(stroke.edge.chords, std::back_inserter(visible_.chords), true,
                                 &EdgeChord::isHidden);
    }
}

StrokeFitter::~StrokeFitter() = default;

std::optional<StrokeFit> StrokeFitter::finish(const Outline& drawn,
                                              const std::vector<ContourFitter>& fitters,
                                              double mostError) const
{
    const double most = mostError * scaling_.xx;
    if (std::ranges::any_of(fitters, &ContourFitter::isTwisted))
        return std::nullopt;
    ContourEdge all;
    StrokeFit result;
    for (const ContourFitter& fitter : fitters) {
        std::ranges::copy(fitter.edge().chords, std::back_inserter(all.chords));
        result.outline.push_back(fitter.contour());
    }
    double sum = 0;
    double length = 0;
    for (size_t i = 0; i < visible_.chords.size() && result.error <= most; ++i) {
        const EdgeChord& chord = visible_.chords[i];
        const double miss = nearestOn(all, chord.middle(), chord.direction).way.length();
        const bool goesOn = i > 0 && distance(visible_.chords[i - 1].middle(), chord.from) <
                                         visible_.chords[i - 1].length / 2 + 1;
        result.error =
            std::max({result.error, miss, goesOn ? nearestOn(all, chord.from).way.length() : 0});
        sum += miss * chord.length;
        length += chord.length;
    }
    for (const EdgeChord& chord : all.chords) {
        if (result.error <= most && !character_.contains(chord.from)) {
            double miss = Box::far;
            for (const Stroke& stroke : wanted_)
                miss = std::min(miss, nearestOn(stroke.edge, chord.from).way.length());
            result.error = std::max(result.error, miss);
        }
    }
    if (result.error > most || sum > std::max(1.0, meanOfError * most) * length)
        return std::nullopt;
    for (Contour& contour : result.outline)
        squareLongEdges(contour, std::min(unmeantLedge, most));
    restoreFlushEdges(drawn, result.outline, std::min(unmeantLedge, most));
    return StrokeFit{transformed(std::move(result.outline), *scaling_.inverted()),
                     result.error / scaling_.xx};
}

void StrokeFitter::complete(ContourEdge& partner, const ContourEdge& own, const ContourEdge& first,
                            const Ink& ink) const
{
    const ContourEdge given = partner;
    for (size_t i = 0; i < own.chords.size(); ++i) {
        EdgeChord chord = own.chords[i];
        const Point middle = chord.middle();
        const Vector outwards{chord.direction.y, -chord.direction.x};
        const auto isNear = [&](const ContourEdge& edge) {
            return nearestOn(edge, middle, chord.direction).cost < reachOfVisible * reachOfVisible;
        };
        const bool isGiven = isNear(given);
        if (first.chords[i].isHidden && !isGiven &&
            ink.winding(middle - outwards * seatDepth) < 2 &&
            character_.contains(middle + outwards * (2 * seatDepth + 1))) {
            // An end that has come out of the stroke that it was in goes after it.
            chord.from = chord.from + outwards * (2 * seatDepth);
            chord.isHidden = false;
        } else if (!chord.isHidden && !isGiven &&
                   (!character_.contains(middle) || isNear(visible_))) {
            // Two strokes that are flush have one edge between them.
            chord = visible_.chords[nearestOn(visible_, middle, chord.direction).chord];
        } else if (chord.isHidden || !isGiven) {
            chord.isHidden = true;
        } else {
            continue;
        }
        partner.chords.push_back(chord);
    }
}

std::optional<StrokeFit> StrokeFitter::fitByInk(const Outline& drawing, const Outline& start,
                                                double mostError) const
{
    if (visible_.chords.empty() || !std::ranges::all_of(drawing, ContourFitter::suits))
        return std::nullopt;
    const Outline drawn = transformed(drawing, scaling_);
    Outline now = transformed(start, mapBetween(bounds(start), box_));
    std::vector<ContourFitter> fitters;
    fitters.reserve(drawn.size());
    for (size_t i = 0; i < drawn.size(); ++i)
        fitters.emplace_back(drawn[i], now[i]);
    std::vector<ContourEdge> first;
    for (int round = 0; round < ContourFitter::rounds; ++round) {
        const Ink ink(now, 1000 * partFlattening.count());
        std::vector<ContourEdge> edges;
        edges.reserve(fitters.size());
        for (const ContourFitter& fitter : fitters)
            edges.emplace_back(fitter.edge()).markHidden(ink);
        if (round == 0)
            first = edges;
        std::vector<ContourEdge> partners = sharedOut(visible_, edges);
        for (size_t i = 0; i < fitters.size(); ++i) {
            complete(partners[i], edges[i], first[i], ink);
            fitters[i].pull(partners[i], round);
            now[i] = fitters[i].contour();
        }
    }
    return finish(drawn, fitters, mostError);
}

std::optional<StrokeFit> StrokeFitter::fitByStrokes(const Outline& drawing, double mostError) const
{
    if (drawing.size() != wanted_.size() || !std::ranges::all_of(drawing, ContourFitter::suits))
        return std::nullopt;
    const Outline drawn = transformed(drawing, scaling_);
    const Affine rough = mapBetween(bounds(drawn), box_);
    const int count = static_cast<int>(drawn.size());
    std::vector<PairCost> pairs;
    for (int i = 0; i < count; ++i) {
        const Stroke own(transformed({drawn[i]}, rough).front());
        for (int k = 0; k < count; ++k) {
            const Stroke& other = wanted_[k];
            const auto square = [](Vector v) { return dot(v, v); };
            pairs.push_back({i, k,
                             square(own.box.min - other.box.min) +
                                 square(own.box.max - other.box.max) +
                                 costOfLean * square(own.lean - other.lean) +
                                 (own.isHole == other.isHole ? 0 : costOfOtherColour)});
        }
    }
    std::vector<ContourFitter> fitters;
    for (const size_t pair : cheapestAssignment(count, pairs)) {
        const Contour& contour = drawn[pairs[pair].row];
        const Stroke& partner = wanted_[pairs[pair].column];
        ContourFitter& fitter = fitters.emplace_back(
            contour, transformed({contour}, mapBetween(contour.bounds(), partner.box)).front());
        for (int round = 0; round < ContourFitter::rounds; ++round)
            fitter.pull(partner.edge, round);
    }
    return finish(drawn, fitters, mostError);
}

} // namespace zigen
