#include "core/hinting/ties.h"

#include "core/hinting/stems.h"
#include "core/hinting/strain.h"

namespace zigen {
namespace {

// Shares of the em.
/// How far past the visible part of a stroke a point still faces it.
constexpr Ems facingReach{0.07};
/// What lies this near a serif's apex goes where the serif goes.
constexpr Ems serifReach{0.1};

/// The cosine of the least change of direction that makes a corner.
constexpr double cornerCosine = 0.85;
/// The strain, in square pixels, that is worth the bytes of a tie.
constexpr double leastRelief = 0.12;
/// A tie that would move its point by less, in pixels, is not tried.
constexpr float leastChange = 0.3F;
/// Further out, the end of a stroke would set a pixel, or leave one white, at a size that is not
/// tried.
constexpr Pixels farthestOutOfStem{0.25};

class TieFinder {
public:
    TieFinder(const HintSubject& subject, const HintStandards& standards, const AxisPlan& plan)
        : subject_(subject), plan_(plan), axis_(plan.axis), onSerif_(serifPoints()),
          strain_(subject, axis_, onSerif_), held_(placedPoints(subject, plan.stems)),
          drifts_(subject.pointCount())
    {
        levels_.reserve(drifts_.size());
        heldNeighbours_.reserve(drifts_.size());
        for (int point = 0; point < subject.pointCount(); ++point) {
            levels_.push_back(static_cast<float>(levelOf(point)));
            heldNeighbours_.push_back({point, point});
        }
        for (int point = 0; point < subject.pointCount(); ++point) {
            if (held_[point])
                announce(point);
        }
        moveStems(standards);
        for (int point = 0; point < subject.pointCount(); ++point) {
            if (held_[point])
                carry(point, 1);
        }
    }

    std::vector<Tie> find(const std::vector<Turn>& turns)
    {
        std::vector<Candidate> candidates = allCandidates(turns);
        for (Candidate& candidate : candidates)
            candidate.relief = reliefOf(candidate);
        // Reliefs go stale as ties are made, and each is tried again when it comes to the top.
        for (;;) {
            const auto best = std::ranges::max_element(candidates, {}, &Candidate::relief);
            if (best == candidates.end() || best->relief < leastRelief)
                break;
            const float stale = std::exchange(best->relief, reliefOf(*best));
            if (best->relief == stale)
                tie(*best);
        }
        // A tie at one end of a stroke can drag out the other, which was passed already.
        for (int round = 0; round < 2; ++round) {
            for (Candidate& candidate : candidates) {
                if (leavesItsStem(candidate))
                    tie(candidate);
            }
        }
        return std::move(ties_);
    }

private:
    struct Candidate {
        int point;
        int lowPoint;
        int highPoint;
        float relief = 0;
    };

    double levelOf(int point) const { return subject_.at(point)[axis_]; }

    std::vector<bool> serifPoints() const
    {
        std::vector<bool> near(subject_.pointCount());
        for (const Stem& stem : plan_.stems) {
            for (const Fold& fold : stem.folds) {
                for (const int way : {-1, 1}) {
                    int point = fold.apex;
                    do {
                        near[point] = true;
                        point = subject_.neighbour(point, way);
                    } while (point != fold.apex &&
                             distance(subject_.at(point), subject_.at(fold.apex)) <=
                                 serifReach * subject_.em());
                }
            }
        }
        return near;
    }

    void moveStems(const HintStandards& standards)
    {
        for (size_t size = 0; size < trialSizes.size(); ++size) {
            const int ppem = trialSizes[size];
            const std::vector<FittedStem> fitted = fitStems(subject_, standards, plan_, ppem);
            const auto put = [&](int point, double pixels) {
                drifts_[point][size] =
                    static_cast<float>(pixels - levelOf(point) * ppem / subject_.em().units());
            };
            for (size_t i = 0; i < fitted.size(); ++i) {
                const Stem& stem = plan_.stems[i];
                for (const int side : {-1, 1}) {
                    for (const int point : stem.edge(side)) {
                        if (stem.isEnd() && point != stem.anchorPoint())
                            drifts_[point][size] = drifts_[stem.anchorPoint()][size];
                        else
                            put(point, fitted[i].edge(side));
                    }
                }
                for (const Fold& fold : stem.folds) {
                    if (ppem < fold.belowPpem)
                        put(fold.apex, fold.foldedLevel(fitted[i].edge(fold.side)));
                    else
                        drifts_[fold.apex][size] = drifts_[stem.edge(fold.side).front()][size];
                }
            }
        }
    }

    /// What IP and IUP do to a point.
    Drift driftBetween(int a, int b, int point) const
    {
        const double span = levelOf(b) - levelOf(a);
        const auto share = static_cast<float>(
            span == 0 ? 0.5 : std::clamp((levelOf(point) - levelOf(a)) / span, 0.0, 1.0));
        return mixed(drifts_[a], drifts_[b], share);
    }

    /// The first held point one way round the contour, or the point itself if there is none.
    int heldNeighbour(int point, int way) const { return heldNeighbours_[point][way > 0 ? 1 : 0]; }

    /// Makes a held point the neighbour of those around it, as far as the next held ones.
    void announce(int held)
    {
        for (const int way : {-1, 1}) {
            int point = held;
            do {
                point = subject_.neighbour(point, -way);
                heldNeighbours_[point][way > 0 ? 1 : 0] = held;
            } while (!held_[point]);
        }
    }

    /// Has the free points from one point to the next held one follow those two.
    void carry(int from, int way)
    {
        const int to = heldNeighbour(from, way);
        const Drift first = drifts_[from];
        const Drift last = drifts_[to];
        const float start = levels_[from];
        const float span = levels_[to] - start;
        const float perUnit = span == 0 ? 0 : 1 / span;
        for (int point = subject_.neighbour(from, way); point != to;
             point = subject_.neighbour(point, way)) {
            const float share = span == 0 ? 0.5F : (levels_[point] - start) * perUnit;
            drifts_[point] = mixed(first, last, std::min(std::max(share, 0.0F), 1.0F));
        }
    }

    bool isCorner(int point) const
    {
        const Vector in = subject_.at(point) - subject_.at(subject_.neighbour(point, -1));
        const Vector out = subject_.at(subject_.neighbour(point, 1)) - subject_.at(point);
        return subject_.isOnCurve(point) &&
               dot(in, out) < cornerCosine * in.length() * out.length();
    }

    /// The nearest edge on one side of a point that faces it, or else the outermost on that side.
    std::optional<int> facingEdge(int point, int side) const
    {
        const double reach = facingReach * subject_.em();
        const double at = subject_.at(point)[otherAxis(axis_)];
        std::optional<int> nearest;
        std::optional<int> outermost;
        const auto away = [&](int other) { return side * (levelOf(other) - levelOf(point)); };
        for (const Stem& stem : plan_.stems) {
            const bool faces = std::ranges::any_of(stem.extents, [&](Span own) {
                return own.overlap({at - reach, at + reach}).length() >= 0;
            });
            for (const auto* edge : {&stem.lowPoints, &stem.highPoints}) {
                if (edge->empty() || away(edge->front()) < 0)
                    continue;
                if (faces && (!nearest || away(edge->front()) < away(*nearest)))
                    nearest = edge->front();
                if (!outermost || away(edge->front()) > away(*outermost))
                    outermost = edge->front();
            }
        }
        return nearest ? nearest : outermost;
    }

    std::vector<Candidate> allCandidates(const std::vector<Turn>& turns) const
    {
        std::vector<bool> turning(subject_.pointCount());
        for (const Turn& turn : turns)
            turning[turn.point()] = true;
        std::vector<Candidate> candidates;
        candidates.reserve(turning.size());
        for (int point = 0; point < subject_.pointCount(); ++point) {
            if (held_[point] || onSerif_[point] || (!turning[point] && !isCorner(point)))
                continue;
            const auto low = facingEdge(point, -1);
            const auto high = facingEdge(point, 1);
            if (low && high && levelOf(*low) < levelOf(*high))
                candidates.push_back({point, *low, *high});
            for (const auto& edge : {low, high}) {
                if (edge)
                    candidates.push_back({point, *edge, *edge});
            }
        }
        return candidates;
    }

    /// The end of a stroke that is hidden in a stem must stay there, or the two would part.
    bool leavesItsStem(const Candidate& candidate) const
    {
        const int point = candidate.point;
        const auto stem = std::ranges::find_if(plan_.stems, [&](const Stem& each) {
            return !each.isEnd() && each.lowPoints.front() == candidate.lowPoint &&
                   each.highPoints.front() == candidate.highPoint;
        });
        if (held_[point] || stem == plan_.stems.end())
            return false;
        // A bar that is held at one end only moves as a whole, further at some size than at any
        // that is tried.
        if (const int holder = heldNeighbour(point, 1); holder != point &&
                                                        holder == heldNeighbour(point, -1) &&
                                                        levelOf(holder) != levelOf(point))
            return true;
        const double along = subject_.at(point)[otherAxis(axis_)];
        if (std::ranges::none_of(stem->extents, [&](Span own) { return own.contains(along); }))
            return false;
        for (size_t size = 0; size < trialSizes.size(); ++size) {
            const auto placeOf = [&](int each) {
                return Pixels(levelOf(each) * trialSizes[size] / subject_.em().units() +
                              drifts_[each][size]);
            };
            if (std::max(placeOf(candidate.lowPoint) - placeOf(point),
                         placeOf(point) - placeOf(candidate.highPoint)) > farthestOutOfStem)
                return true;
        }
        return false;
    }

    void move(const Candidate& candidate)
    {
        drifts_[candidate.point] =
            driftBetween(candidate.lowPoint, candidate.highPoint, candidate.point);
        carry(candidate.point, -1);
        carry(candidate.point, 1);
    }

    float reliefOf(const Candidate& candidate)
    {
        const int point = candidate.point;
        const auto isNear = [](float a, float b) { return std::abs(a - b) < leastChange; };
        if (held_[point] ||
            std::ranges::equal(driftBetween(candidate.lowPoint, candidate.highPoint, point),
                               drifts_[point], isNear))
            return 0;
        const int first = subject_.neighbour(heldNeighbour(point, -1), 1);
        if (run_.empty() || run_.front() != first)
            takeRunFrom(first);
        if (runStrain_ < leastRelief)
            return 0;
        move(candidate);
        const float after = strain_.ofWatched(drifts_);
        for (size_t i = 0; i < run_.size(); ++i)
            drifts_[run_[i]] = saved_[i];
        return runStrain_ - after;
    }

    void takeRunFrom(int first)
    {
        run_.clear();
        saved_.clear();
        int point = first;
        do {
            run_.push_back(point);
            saved_.push_back(drifts_[point]);
            point = subject_.neighbour(point, 1);
        } while (point != first && !held_[point]);
        strain_.watch(run_);
        runStrain_ = strain_.ofWatched(drifts_);
    }

    void tie(Candidate& candidate)
    {
        auto found = std::ranges::find_if(ties_, [&](const Tie& tie) {
            return tie.lowPoint == candidate.lowPoint && tie.highPoint == candidate.highPoint;
        });
        if (found == ties_.end())
            found = ties_.insert(found, {candidate.lowPoint, candidate.highPoint, {}});
        found->points.push_back(candidate.point);
        move(candidate);
        held_[candidate.point] = true;
        announce(candidate.point);
        candidate.relief = 0;
        run_.clear();
    }

    const HintSubject& subject_;
    const AxisPlan& plan_;
    Axis axis_;
    std::vector<bool> onSerif_;
    Strain strain_;
    /// Whether a stem, a fold or a tie places each point.
    std::vector<bool> held_;
    std::vector<std::array<int, 2>> heldNeighbours_;
    std::vector<Drift> drifts_;
    std::vector<float> levels_;
    std::vector<Tie> ties_;
    /// The free points that a trial moves, where they were, and the strain that they were under.
    std::vector<int> run_;
    std::vector<Drift> saved_;
    float runStrain_ = 0;
};

} // namespace

std::vector<Tie> findTies(const HintSubject& subject, const HintStandards& standards,
                          const std::vector<Turn>& turns, const AxisPlan& plan)
{
    return plan.stems.empty() ? std::vector<Tie>()
                              : TieFinder(subject, standards, plan).find(turns);
}

} // namespace zigen
