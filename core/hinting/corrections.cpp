#include "core/hinting/corrections.h"

#include "core/hinting/stems.h"
#include "core/hinting/width_swaps.h"

namespace zigen {
namespace {

// What each flaw costs, in the unit of a stem that is one pixel from its place. Two strokes on one
// row cost their gap's `mergeCost`.
constexpr float correctionCost = 0.2F; // The byte that it takes.
constexpr float outerBarCost = 7;      // A top or bottom out of line with other characters.
constexpr float outerTipCost = 4.5F;
constexpr float unevenLadderCost = 8;
constexpr float designersLadderCost = 11;
constexpr float lostStubCost = 3; // A stroke that no longer runs through the one that it crosses.
constexpr float touchedCost = 5;  // A stroke that dots or sweeps lie against.
constexpr float blotCost = 3.5F;  // Two strokes side by side, over what one row would cost.
constexpr float crossedCost = 60;
constexpr float strayCost = 14;
constexpr float swapCost = 6;     // Strokes unlike those of the characters around them.
constexpr float halvingCost = 14; // Verticals of one pixel in a bold, which then looks regular.
constexpr float offWeightCost = 10;

/// A stem is off weight once its width is this far from what was drawn.
constexpr Pixels mostOffWeight{0.99};
/// A stem has strayed once an edge or a serif of it is this far from its place.
constexpr Pixels farthestMove{1.48};
/// A shorter stub may be lost.
constexpr Pixels shortestStub{0.55};
/// A stroke that is touched along this share of its length reads as a thicker one.
constexpr float whollyTouched = 0.6F;

/// Above it, a pixel more or less in a gap is not worth the bytes.
constexpr int largestSearchedPpem = 48;

/// How many partial solutions the search carries from one stem to the next.
constexpr size_t beamWidth = 16;

/// A move of -1, 0 or 1 for each free stem, two bits apiece.
class Moves {
public:
    int of(int rank) const
    {
        return rank < 0 ? 0 : ((static_cast<int>(bits_ >> (2 * rank) & 3) + 1) & 3) - 1;
    }

    Moves with(int rank, int move) const
    {
        Moves more = *this;
        more.bits_ |= static_cast<uint64_t>(move & 3) << (2 * rank);
        return more;
    }

    /// Whether the two differ in none of the stems that `mask` moves by -1.
    bool agreesWith(Moves other, Moves mask) const
    {
        return ((bits_ ^ other.bits_) & mask.bits_) == 0;
    }

    bool operator<(const Moves& other) const { return bits_ < other.bits_; }

private:
    uint64_t bits_ = 0;
};

/// A free stem, which the search may move, and the costs that are known once it has.
struct Step {
    int stem = 0;
    /// The stem itself and those that follow it.
    std::vector<int> members;
    std::vector<const Gap*> gaps;
    std::vector<Ladder> ladders;
    /// The steps so far on which later costs depend.
    Moves stillOpen;
};

class CorrectionSearch {
public:
    CorrectionSearch(const HintSubject& subject, const HintStandards& standards, AxisPlan& plan)
        : subject_(subject), standards_(standards), plan_(plan), stems_(plan.stems),
          ranks_(stems_.size(), -1)
    {
        orderSteps();
        for (const Gap& gap : plan.gaps) {
            if (Step* last = lastStepOf({gap.below, gap.above}))
                last->gaps.push_back(&gap);
        }
        for (const Ladder& ladder : plan.ladders) {
            if (Step* last = lastStepOf({ladder.below, ladder.middle, ladder.above}))
                last->ladders.push_back(ladder);
        }
    }

    /// The sizes must rise.
    void correct(int ppem)
    {
        ppem_ = ppem;
        scale_ = PixelScale(ppem, subject_.em()).perUnit();
        Candidate best = solve(std::numeric_limits<float>::max());
        std::optional<WidthSwap> chosen;
        const auto swaps = best.first > swapCost ? swapsToTry(subject_, standards_, plan_, ppem)
                                                 : std::vector<WidthSwap>();
        for (const WidthSwap& swap : swaps) {
            const bool halves =
                plan_.axis == Axis::X && standards_.pixelWidth(plan_.axis, swap.instead, ppem) == 1;
            const float price = halves ? halvingCost : swapCost;
            plan_.swaps.push_back(swap);
            if (const Candidate other = solve(best.first - price);
                other.first + price < best.first) {
                best = {other.first + price, other.second};
                chosen = swap;
            }
            plan_.swaps.pop_back();
        }
        if (chosen)
            plan_.swaps.push_back(*chosen);
        for (int rank = 0; rank < std::ssize(steps_); ++rank) {
            if (best.second.of(rank) != 0)
                plan_.corrections.push_back({ppem, steps_[rank].stem, best.second.of(rank)});
        }
    }

private:
    using Candidate = std::pair<float, Moves>;

    /// The best moves for the widths that the plan now has, if they cost less than `bound`.
    Candidate solve(float bound)
    {
        fitted_ = fitStems(subject_, standards_, plan_, ppem_);
        bool isOffWeight = false;
        for (size_t i = 0; i < stems_.size(); ++i) {
            for (const double drawn : {stems_[i].widths.low, stems_[i].widths.high})
                isOffWeight = isOffWeight ||
                              Pixels(std::abs(fitted_[i].width - drawn * scale_)) > mostOffWeight;
        }
        const float fixed = isOffWeight ? offWeightCost : 0;
        float uncorrected = 0;
        for (const Step& step : steps_)
            uncorrected += spacingCost(step, {}) + (strays(step, 0) ? strayCost : 0);
        const Candidate best =
            search(std::min(uncorrected, bound - fixed)).value_or(Candidate(uncorrected, {}));
        return {best.first + fixed, best.second};
    }

    void orderSteps()
    {
        for (int i = 0; i < std::min<ptrdiff_t>(std::ssize(stems_), mostCorrectedStems); ++i) {
            if (!stems_[i].leader)
                steps_.emplace_back().stem = i;
        }
        std::ranges::stable_sort(steps_, {},
                                 [&](const Step& step) { return stems_[step.stem].body.middle(); });
        for (int rank = 0; rank < std::ssize(steps_); ++rank)
            ranks_[steps_[rank].stem] = rank;
        for (int i = 0; i < std::ssize(stems_); ++i) {
            ranks_[i] = ranks_[stems_[i].leader.value_or(i)];
            if (ranks_[i] >= 0)
                steps_[ranks_[i]].members.push_back(i);
        }
    }

    /// The step by which all of some stems have moved. Until then each of them stays open.
    Step* lastStepOf(std::initializer_list<int> stems)
    {
        const int last = ranks_[std::ranges::max(stems, {}, [&](int i) { return ranks_[i]; })];
        for (const int stem : stems) {
            for (int rank = ranks_[stem]; rank >= 0 && rank < last; ++rank)
                steps_[rank].stillOpen = steps_[rank].stillOpen.with(ranks_[stem], -1);
        }
        return last < 0 ? nullptr : &steps_[last];
    }

    /// Gives no moves unless they cost less than `bound`.
    std::optional<Candidate> search(float bound)
    {
        if (bound <= 0)
            return std::nullopt;
        beam_.assign(1, {});
        for (int rank = 0; rank < std::ssize(steps_) && !beam_.empty(); ++rank) {
            const Step& step = steps_[rank];
            next_.clear();
            for (const int move : {0, -1, 1}) {
                const float own = moveCost(step, move);
                for (const auto& [cost, earlier] : beam_) {
                    if (cost + own >= bound)
                        continue;
                    const Moves moves = earlier.with(rank, move);
                    if (const float total = cost + own + spacingCost(step, moves); total < bound)
                        offer({total, moves}, step.stillOpen);
                }
            }
            if (next_.size() > beamWidth) {
                std::nth_element(next_.begin(), next_.begin() + beamWidth, next_.end());
                next_.resize(beamWidth);
            }
            beam_.swap(next_);
        }
        return beam_.empty() ? std::nullopt
                             : std::optional(*std::min_element(beam_.begin(), beam_.end()));
    }

    /// Of two candidates with the same future, only the cheaper is kept.
    void offer(const Candidate& candidate, Moves open)
    {
        const auto rival = std::ranges::find_if(next_, [&](const Candidate& other) {
            return other.second.agreesWith(candidate.second, open);
        });
        if (rival == next_.end())
            next_.push_back(candidate);
        else
            *rival = std::min(*rival, candidate);
    }

    /// How far a stem's edges would be from their places.
    Span displacement(int stem, int move) const
    {
        return {fitted_[stem].low + move - stems_[stem].body.low * scale_,
                fitted_[stem].high() + move - stems_[stem].body.high * scale_};
    }

    bool strays(const Step& step, int move) const
    {
        return std::ranges::any_of(step.members, [&](int i) {
            const auto foldStrays = [&](const Fold& fold) {
                const double apex = fold.foldedLevel(fitted_[i].edge(fold.side) + move);
                return ppem_ < fold.belowPpem &&
                       Pixels(std::abs(apex - subject_.at(fold.apex)[plan_.axis] * scale_)) >
                           farthestMove;
            };
            const Span off = displacement(i, move);
            return Pixels(std::max(std::abs(off.low), std::abs(off.high))) > farthestMove ||
                   std::ranges::any_of(stems_[i].folds, foldStrays);
        });
    }

    float moveCost(const Step& step, int move) const
    {
        const float stray = strays(step, move) ? strayCost : 0;
        if (move == 0)
            return stray;
        double further = 0;
        for (const int i : step.members)
            further += move * (2 * displacement(i, 0).middle() + move);
        const Stem& stem = stems_[step.stem];
        const float outer = stem.isEnd() ? outerTipCost : outerBarCost;
        return stray + correctionCost + static_cast<float>(std::max(0.0, further)) +
               (stem.anchor == StemHold::Centre ? 0 : outer);
    }

    float gapCost(const Gap& gap, int white) const
    {
        const int merged = -std::min(fitted_[gap.below].width, fitted_[gap.above].width);
        if (white > 0)
            return white > std::ssize(gap.touched)
                       ? 0
                       : touchedCost * std::min(1.0F, gap.touched[white - 1] / whollyTouched);
        if (white < merged)
            return crossedCost;
        const Pixels designed((stems_[gap.above].body.low - stems_[gap.below].body.high) * scale_);
        if (merged == 0)
            return designed >= shortestStub ? lostStubCost : 0;
        return gap.mergeCost + (white == merged ? 0 : blotCost);
    }

    float spacingCost(const Step& step, Moves moves) const
    {
        const auto white = [&](int below, int above) {
            return fitted_[above].low + moves.of(ranks_[above]) - fitted_[below].high() -
                   moves.of(ranks_[below]);
        };
        float cost = 0;
        for (const Gap* gap : step.gaps)
            cost += gapCost(*gap, white(gap->below, gap->above));
        for (const Ladder& ladder : step.ladders) {
            const int lower = white(ladder.below, ladder.middle);
            const int upper = white(ladder.middle, ladder.above);
            // Once a rung has merged, there is no ladder left to be uneven.
            if (lower != upper && std::min(lower, upper) >= 0)
                cost += ladder.madeByDesigner ? designersLadderCost : unevenLadderCost;
        }
        return cost;
    }

    const HintSubject& subject_;
    const HintStandards& standards_;
    AxisPlan& plan_;
    const std::vector<Stem>& stems_;
    /// The step that moves each stem, or -1.
    std::vector<int> ranks_;
    std::vector<Step> steps_;

    int ppem_ = 0;
    double scale_ = 0;
    std::vector<FittedStem> fitted_;
    std::vector<Candidate> beam_;
    std::vector<Candidate> next_;
};

void addNudges(const HintSubject& subject, const HintPlan& plan, Axis axis,
               std::vector<Correction>& corrections)
{
    for (const HintOverride& each : subject.traits().overrides) {
        auto stem = each.kind == HintOverride::Kind::Nudge && each.axis == axis
                        ? plan.stemAt(axis, each.first, subject.em())
                        : std::nullopt;
        if (!stem)
            continue;
        while (const auto leader = plan.on(axis).stems[*stem].leader)
            stem = leader;
        const auto atSize = std::ranges::equal_range(corrections, each.ppem, {}, &Correction::ppem);
        auto own = std::ranges::find(atSize, *stem, &Correction::stem);
        if (own == atSize.end())
            own = corrections.insert(own, {each.ppem, *stem, 0});
        own->pixels = std::clamp(own->pixels + static_cast<int>(each.amount), -largestNudge - 1,
                                 largestNudge + 1);
    }
    std::erase_if(corrections, [](const Correction& each) { return each.pixels == 0; });
}

} // namespace

void addCorrections(const HintSubject& subject, const HintStandards& standards,
                    const HintPlan& plan, AxisPlan& part)
{
    CorrectionSearch search(subject, standards, part);
    for (int ppem = smallestCorrectedPpem; ppem <= largestSearchedPpem; ++ppem)
        search.correct(ppem);
    addNudges(subject, plan, part.axis, part.corrections);
}

} // namespace zigen
