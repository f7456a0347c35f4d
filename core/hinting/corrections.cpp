#include "core/hinting/corrections.h"

#include "core/hinting/stem_spacing.h"
#include "core/hinting/stems.h"

namespace zigen {
namespace {

// What each flaw costs, in the unit of a stem that is one pixel from its place.
constexpr float correctionCost = 0.2F; // The two bytes that it takes.
constexpr float outerEdgeCost = 2;     // A top or bottom out of line with other characters.
constexpr float unevenLadderCost = 3.5F;
constexpr float mergedCost = 7;    // Two strokes on one row: one is lost, the rest stay clear.
constexpr float touchingCost = 10; // Two strokes side by side, which make a blot.
constexpr float crossedCost = 40;
constexpr float strayCost = 12;
/// A stem has strayed once an edge is this many pixels from its place.
constexpr double farthestMove = 1.4;

/// How many partial solutions the search carries from one stem to the next.
constexpr size_t beamWidth = 20;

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

    bool operator<(const Moves& other) const { return bits_ < other.bits_; }

private:
    uint64_t bits_ = 0;
};

/// A free stem, which the search may move, and the costs that are known once it has.
struct Step {
    int stem = 0;
    /// The stem itself and those that follow it.
    std::vector<int> members;
    std::vector<std::pair<int, int>> gaps;
    std::vector<Ladder> ladders;
};

class CorrectionSearch {
public:
    CorrectionSearch(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis)
        : subject_(subject), stems_(stems), axis_(axis), ranks_(stems.size(), -1)
    {
        orderSteps();
        const auto gaps = findGaps(stems, subject.unitsPerEm());
        for (const Gap& gap : gaps) {
            if (const int last = std::max(ranks_[gap.below], ranks_[gap.above]); last >= 0)
                steps_[last].gaps.emplace_back(gap.below, gap.above);
        }
        for (const Ladder& l : findLadders(stems, gaps, subject.unitsPerEm())) {
            if (const int last = std::max({ranks_[l.below], ranks_[l.middle], ranks_[l.above]});
                last >= 0)
                steps_[last].ladders.push_back(l);
        }
    }

    void correct(int ppem, std::vector<Correction>& corrections)
    {
        lows_ = fitStems(subject_, stems_, axis_, ppem);
        widths_.clear();
        for (const Stem& stem : stems_)
            widths_.push_back(pixelWidth(stem.widthSteps, ppem));
        float uncorrected = 0;
        for (const Step& step : steps_)
            uncorrected += spacingCost(step, {});
        if (uncorrected == 0)
            return;
        const Moves best = search(ppem, uncorrected);
        for (int rank = 0; rank < std::ssize(steps_); ++rank) {
            if (best.of(rank) != 0)
                corrections.push_back({ppem, steps_[rank].stem, best.of(rank)});
        }
    }

private:
    using Candidate = std::pair<float, Moves>;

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

    /// Gives no moves unless they cost less than `bound`.
    Moves search(int ppem, float bound)
    {
        beam_.assign(1, {});
        for (int rank = 0; rank < std::ssize(steps_) && !beam_.empty(); ++rank) {
            const Step& step = steps_[rank];
            next_.clear();
            const float stayCost = placeCost(step, 0, ppem);
            for (const int move : {0, -1, 1}) {
                const float moveCost =
                    move == 0
                        ? 0
                        : std::max(0.0F, placeCost(step, move, ppem) - stayCost) + correctionCost;
                for (const auto& [cost, earlier] : beam_) {
                    if (cost + moveCost >= bound)
                        continue;
                    const Moves moves = earlier.with(rank, move);
                    if (const float total = cost + moveCost + spacingCost(step, moves);
                        total < bound)
                        next_.emplace_back(total, moves);
                }
            }
            if (next_.size() > beamWidth) {
                std::nth_element(next_.begin(), next_.begin() + beamWidth, next_.end());
                next_.resize(beamWidth);
            }
            beam_.swap(next_);
        }
        return beam_.empty() ? Moves() : std::min_element(beam_.begin(), beam_.end())->second;
    }

    float placeCost(const Step& step, int move, int ppem) const
    {
        const double scale = 1.0 * ppem / subject_.unitsPerEm();
        float cost = move != 0 && stems_[step.stem].anchor != Anchor::Centre ? outerEdgeCost : 0;
        for (const int i : step.members) {
            const double low = lows_[i] + move - stems_[i].body.low * scale;
            const double high = lows_[i] + move + widths_[i] - stems_[i].body.high * scale;
            cost += static_cast<float>((low + high) * (low + high) / 4);
            cost += std::max(std::abs(low), std::abs(high)) > farthestMove ? strayCost : 0;
        }
        return cost;
    }

    float spacingCost(const Step& step, Moves moves) const
    {
        const auto low = [&](int i) { return lows_[i] + moves.of(ranks_[i]); };
        const auto white = [&](int below, int above) {
            return low(above) - low(below) - widths_[below];
        };
        float cost = 0;
        for (const auto& [below, above] : step.gaps) {
            const int pixels = white(below, above);
            const int merged = -std::min(widths_[below], widths_[above]);
            if (pixels < merged)
                cost += crossedCost;
            else if (pixels <= 0)
                cost += pixels == merged ? mergedCost : touchingCost;
        }
        for (const Ladder& ladder : step.ladders) {
            if (white(ladder.below, ladder.middle) != white(ladder.middle, ladder.above))
                cost += unevenLadderCost;
        }
        return cost;
    }

    const HintSubject& subject_;
    const std::vector<Stem>& stems_;
    Axis axis_;
    /// The step that moves each stem, or -1.
    std::vector<int> ranks_;
    std::vector<Step> steps_;
    std::vector<int> lows_;
    std::vector<int> widths_;
    std::vector<Candidate> beam_;
    std::vector<Candidate> next_;
};

} // namespace

std::vector<Correction> findCorrections(const HintSubject& subject, const std::vector<Stem>& stems,
                                        Axis axis)
{
    std::vector<Correction> corrections;
    if (stems.size() < 2)
        return corrections;
    CorrectionSearch search(subject, stems, axis);
    for (int ppem = smallestCorrectedPpem; ppem <= largestCorrectedPpem; ++ppem)
        search.correct(ppem, corrections);
    return corrections;
}

} // namespace zigen
