#include "core/radicals/contour_fit.h"

#include "core/geometry/curve_chain.h"

#include <Eigen/Cholesky>

namespace zigen {
namespace {

constexpr double chordSpacing = 90;
constexpr double chordFlatness = 1.2;
/// The solver's work grows with the cube of the points. No stroke has so many.
constexpr int mostFittedPoints = 150;

/// Each round's stiffness. The line between two points resists a change by this over the square of
/// its length, and an edge pulls by its length.
constexpr std::array<double, ContourFitter::rounds> stiffnesses{40000, 20000, 8000,
                                                                3000,  1200,  500};
/// Corners are too far from their partners to know them before this round.
constexpr int firstRoundOfCorners = 2;
/// Added to that length, so that a very short line is not endlessly stiff.
constexpr double stiffLength = 6;
/// Against that for stretching: for a turn, and for a change in the turn at a point.
constexpr double stiffnessOfTurn = 1.5;
constexpr double stiffnessOfBend = 3;

/// An edge that faces a quarter turn away counts as so much farther off.
constexpr double distanceOfTurn = 60;
/// An edge pulls at least as one of this length, since a tip is short.
constexpr double leastPull = 14;
/// Hidden edges were guessed, so they pull less.
constexpr double pullOfHidden = 0.12;
/// A weak pull along the edge, which settles what it leaves free.
constexpr double pullAlong = 0.02;
/// The cosine of the turn from which a point is a corner. Corners within this distance that point
/// the same way draw each other, as an edge of this length does.
constexpr double cosineOfFitCorner = 0.8;
constexpr double cornerReach = 24;
constexpr double cornerPull = 30;
/// A line of this length must not turn by more than the angle of this cosine.
constexpr double twistLength = 12;
constexpr double twistCosine = 0.45;

struct EdgeCorner {
    size_t chord;
    /// The way that it points, which is outwards if it is convex.
    Vector point;
    bool isConvex;
};

std::vector<EdgeCorner> cornersOf(const ContourEdge& edge)
{
    std::vector<EdgeCorner> corners;
    for (size_t i = 0; i < edge.chords.size(); ++i) {
        const EdgeChord& in = edge.chords[(i + edge.chords.size() - 1) % edge.chords.size()];
        const EdgeChord& out = edge.chords[i];
        if (dot(in.direction, out.direction) < cosineOfFitCorner &&
            !(in.isHidden && out.isHidden) &&
            distance(in.from + in.direction * in.length, out.from) < chordFlatness)
            corners.push_back(
                {i, unit(in.direction - out.direction), cross(in.direction, out.direction) > 0});
    }
    return corners;
}

/// A chord's two ends are blends of the same points, unless a segment of no length lies between.
ContourPlace placeWithin(const std::vector<ContourPlace>& places, size_t chord, double share)
{
    ContourPlace place = places[chord];
    const ContourPlace& end = places[(chord + 1) % places.size()];
    for (double& weight : place.weights)
        weight *= 1 - share;
    for (size_t k = 0; k < end.points.size(); ++k) {
        const auto same = std::ranges::find(place.points, end.points[k]);
        if (end.weights[k] != 0 && same == place.points.end())
            return places[chord];
        if (end.weights[k] != 0)
            place.weights[same - place.points.begin()] += share * end.weights[k];
    }
    return place;
}

} // namespace

class ContourFitter::Equations {
public:
    explicit Equations(const Contour& drawn) : size_(2 * Eigen::Index{drawn.size()})
    {
        for (int i = 0; i < drawn.size(); ++i)
            addStiffness(drawn, i);
    }

    void start(double stiffness)
    {
        normal_ = stiffness_ * stiffness;
        normal_.diagonal().array() += 1e-6;
        right_ = Eigen::VectorXd::Zero(size_);
    }

    void askMove(const ContourPlace& place, Vector move, Vector across, double weight, double along)
    {
        const Eigen::Vector2d n(across.x, across.y);
        const Eigen::Matrix2d pull =
            weight * n * n.transpose() + along * Eigen::Matrix2d::Identity();
        const Eigen::Vector2d force = pull * Eigen::Vector2d(move.x, move.y);
        for (size_t a = 0; a < place.points.size(); ++a) {
            if (place.weights[a] == 0)
                continue;
            const Eigen::Index row = 2 * Eigen::Index{place.points[a]};
            right_.segment<2>(row) += place.weights[a] * force;
            for (size_t b = 0; b < place.points.size(); ++b)
                normal_.block<2, 2>(row, 2 * Eigen::Index{place.points[b]}) +=
                    place.weights[a] * place.weights[b] * pull;
        }
    }

    /// Two numbers for each point.
    Eigen::VectorXd solve() const { return normal_.llt().solve(right_); }

private:
    void addStiffness(const Contour& drawn, int point)
    {
        const auto legFrom = [&](int from) {
            return drawn.points[drawn.step(from, 1)].at - drawn.points[from].at;
        };
        const auto resist = [&](std::initializer_list<std::pair<int, Vector>> terms,
                                double weight) {
            for (const auto& [a, u] : terms) {
                for (const auto& [b, v] : terms)
                    stiffness_.block<2, 2>(2 * Eigen::Index{a}, 2 * Eigen::Index{b}) +=
                        weight * Eigen::Vector2d(u.x, u.y) * Eigen::RowVector2d(v.x, v.y);
            }
        };
        // For each unit that the end of a line moves: its stretch, and its turn.
        const auto strainsOf = [&](int from) {
            const Vector leg = legFrom(from);
            const Vector along =
                (leg == Vector() ? Vector{1, 0} : unit(leg)) * (1 / (leg.length() + stiffLength));
            return std::pair(along, Vector{-along.y, along.x});
        };
        const int before = drawn.step(point, -1);
        const int next = drawn.step(point, 1);
        const auto [stretch, turn] = strainsOf(point);
        const Vector turnBefore = strainsOf(before).second;
        resist({{point, -stretch}, {next, stretch}}, 1);
        resist({{point, -turn}, {next, turn}}, stiffnessOfTurn);
        if (!drawn.points[point].isOnCurve() ||
            dot(unit(legFrom(before)), unit(legFrom(point))) > cosineOfFitCorner)
            resist({{before, turnBefore}, {point, -turn - turnBefore}, {next, turn}},
                   stiffnessOfBend);
    }

    Eigen::Index size_;
    Eigen::MatrixXd stiffness_ = Eigen::MatrixXd::Zero(size_, size_);
    Eigen::MatrixXd normal_;
    Eigen::VectorXd right_;
};

ContourEdge::ContourEdge(const Contour& contour)
    : ContourEdge(contour, placesRound(contour, chordSpacing / 2, chordFlatness))
{
}

ContourEdge::ContourEdge(const Contour& contour, const std::vector<ContourPlace>& places)
{
    chords.reserve(places.size());
    for (const ContourPlace& place : places)
        chords.push_back({place.on(contour), {}});
    for (size_t i = 0; i < chords.size(); ++i) {
        const Vector run = chords[(i + 1) % chords.size()].from - chords[i].from;
        chords[i].direction = unit(run);
        chords[i].length = run.length();
    }
}

void ContourEdge::markHidden(const Ink& ink)
{
    for (EdgeChord& chord : chords)
        chord.isHidden = ink.contains(
            chord.middle() + Vector{chord.direction.y, -chord.direction.x} * (2 * chordFlatness));
}

EdgeFoot nearestOn(const ContourEdge& edge, Point from, Vector direction)
{
    EdgeFoot nearest;
    for (size_t i = 0; i < edge.chords.size(); ++i) {
        const EdgeChord& chord = edge.chords[i];
        const double turn = distanceOfTurn * distanceOfTurn * (1 - dot(direction, chord.direction));
        if (turn >= nearest.cost)
            continue;
        const double along = dot(from - chord.from, chord.direction);
        const double held = std::clamp(along, 0.0, chord.length);
        const Vector way = chord.from + chord.direction * held - from;
        if (const double cost = dot(way, way) + turn; cost < nearest.cost)
            nearest = {i, way, std::abs(held - along) > 0.5 * way.length(), cost};
    }
    return nearest;
}

ContourFitter::ContourFitter(const Contour& drawn, Contour start)
    : drawn_(drawn), now_(std::move(start)),
      places_(placesRound(drawn, chordSpacing, chordFlatness, 2)),
      equations_(std::make_unique<Equations>(drawn))
{
}

ContourFitter::~ContourFitter() = default;
ContourFitter::ContourFitter(ContourFitter&&) noexcept = default;

bool ContourFitter::suits(const Contour& drawn)
{
    return drawn.closed && drawn.size() <= mostFittedPoints && drawn.area() != 0;
}

void ContourFitter::pull(const ContourEdge& wanted, int round)
{
    if (wanted.chords.empty())
        return;
    const ContourEdge own = edge();
    equations_->start(stiffnesses.at(round));
    const auto ask = [&](size_t chord, double share, const EdgeChord& other, double length,
                         Vector way, bool isBeyond) {
        const ContourPlace place = placeWithin(places_, chord, share);
        const double weight = std::max(length, leastPull) * (other.isHidden ? pullOfHidden : 1);
        equations_->askMove(place, place.on(now_) - place.on(drawn_) + way,
                            isBeyond ? unit(way) : Vector{other.direction.y, -other.direction.x},
                            weight, weight * pullAlong);
    };
    for (size_t i = 0; i < own.chords.size(); ++i) {
        const EdgeChord& chord = own.chords[i];
        const EdgeFoot foot = nearestOn(wanted, chord.middle(), chord.direction);
        ask(i, 0.5, wanted.chords[foot.chord], chord.length, foot.way, foot.isBeyond);
    }
    for (const EdgeChord& other : wanted.chords) {
        const EdgeFoot foot = nearestOn(own, other.middle(), other.direction);
        const EdgeChord& chord = own.chords[foot.chord];
        ask(foot.chord,
            distance(chord.from, other.middle() + foot.way) / std::max(chord.length, 1e-9), other,
            other.length, -foot.way, foot.isBeyond);
    }
    const std::vector<EdgeCorner> others = cornersOf(wanted);
    for (const EdgeCorner& corner :
         round < firstRoundOfCorners ? std::vector<EdgeCorner>() : cornersOf(own)) {
        const Point at = own.chords[corner.chord].from;
        Point partner = at + Vector{cornerReach, 0};
        bool hasPartner = false;
        for (const EdgeCorner& other : others) {
            const Point there = wanted.chords[other.chord].from;
            if (other.isConvex == corner.isConvex &&
                dot(other.point, corner.point) > cosineOfFitCorner &&
                distance(there, at) < distance(partner, at)) {
                partner = there;
                hasPartner = true;
            }
        }
        if (const ContourPlace& place = places_[corner.chord]; hasPartner)
            equations_->askMove(place, partner - place.on(drawn_), {}, 0, cornerPull);
    }
    const Eigen::VectorXd moves = equations_->solve();
    for (Eigen::Index i = 0; i < drawn_.size(); ++i)
        now_.points[i].at = drawn_.points[i].at + Vector{moves[2 * i], moves[2 * i + 1]};
    if (round + 1 == rounds)
        restoreLines(drawn_, now_);
}

bool ContourFitter::isTwisted() const
{
    const ContourEdge before(drawn_, places_);
    const ContourEdge after(now_, places_);
    for (size_t i = 0; i < places_.size(); ++i) {
        if (std::min(before.chords[i].length, 3 * after.chords[i].length) > twistLength / 2 &&
            dot(before.chords[i].direction, after.chords[i].direction) < twistCosine)
            return true;
    }
    return false;
}

} // namespace zigen
