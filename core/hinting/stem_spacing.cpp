#include "core/hinting/stem_spacing.h"

namespace zigen {
namespace {

/// Stems that face each other along less than this do not crowd each other.
constexpr Ems shortestFacing{0.03};
/// Gaps within this share of each other read as equal.
constexpr double alikeGaps = 0.065;

void cutOut(std::vector<Span>& spans, Span gone)
{
    const size_t count = spans.size();
    for (size_t i = 0; i < count; ++i) {
        if (spans[i].overlap(gone).length() > 0) {
            spans.push_back({gone.high, spans[i].high});
            spans[i].high = gone.low;
        }
    }
    std::erase_if(spans, [](Span span) { return span.length() <= 0; });
}

double totalLength(const std::vector<Span>& spans)
{
    double sum = 0;
    for (const Span& span : spans)
        sum += span.length();
    return sum;
}

/// The strokes of one stem are not quite in line. This is the body of the one along a stretch.
Span bodyAlong(const HintPlan& plan, const Stem& stem, Span stretch)
{
    const size_t nearest = std::ranges::max(stem.strokes, {}, [&](size_t i) {
        return plan.strokes[i].extent.overlap(stretch).length();
    });
    return plan.strokes[nearest].body;
}

} // namespace

std::vector<Gap> findGaps(const std::vector<Stem>& stems, Em em)
{
    std::vector<Gap> gaps;
    for (int below = 0; below < std::ssize(stems); ++below) {
        for (int above = 0; above < std::ssize(stems); ++above) {
            const Span white{stems[below].body.high, stems[above].body.low};
            if (white.length() <= 0 || (stems[below].isEnd() && stems[above].isEnd()))
                continue;
            std::vector<Span> facing = overlaps(stems[below].extents, stems[above].extents);
            for (const Stem& between : stems) {
                if (facing.empty() || between.isEnd() || !white.contains(between.body.middle()))
                    continue;
                for (const Span& extent : between.extents)
                    cutOut(facing, extent);
            }
            if (totalLength(facing) >= shortestFacing * em)
                gaps.push_back({below, above, std::move(facing)});
        }
    }
    return gaps;
}

std::vector<Ladder> findLadders(const HintSubject& subject, const HintPlan& plan, Axis axis)
{
    const std::vector<Stem>& stems = plan.on(axis).stems;
    std::vector<std::optional<bool>> chosen(stems.size());
    for (const HintOverride& each : subject.traits().overrides) {
        const bool makes = each.kind == HintOverride::Kind::MakeLadder;
        if (each.axis != axis || (!makes && each.kind != HintOverride::Kind::BreakLadder))
            continue;
        if (const auto middle = plan.stemAt(axis, each.first, subject.em()))
            chosen[*middle] = makes;
    }
    std::vector<Ladder> ladders;
    for (const Gap& a : plan.on(axis).gaps) {
        for (const Gap& b : plan.on(axis).gaps) {
            if (a.above != b.below || stems[a.below].isEnd() || stems[a.above].isEnd() ||
                stems[b.above].isEnd())
                continue;
            const std::vector<Span> both = overlaps(a.extents, b.extents);
            if (totalLength(both) < shortestFacing * subject.em())
                continue;
            const auto isAlike = [&](Span stretch) {
                const Span middle = bodyAlong(plan, stems[a.above], stretch);
                const double lower = middle.low - bodyAlong(plan, stems[a.below], stretch).high;
                const double upper = bodyAlong(plan, stems[b.above], stretch).low - middle.high;
                return std::abs(lower - upper) <= alikeGaps * std::max(lower, upper);
            };
            if (chosen[a.above].value_or(std::ranges::any_of(both, isAlike)))
                ladders.push_back({a.below, a.above, b.above, chosen[a.above].has_value()});
        }
    }
    return ladders;
}

std::vector<Span> overlaps(const std::vector<Span>& these, const std::vector<Span>& those)
{
    std::vector<Span> both;
    for (const Span& a : these) {
        for (const Span& b : those) {
            if (a.overlap(b).length() > 0)
                both.push_back(a.overlap(b));
        }
    }
    return both;
}

double sharedLength(const std::vector<Span>& these, const std::vector<Span>& those)
{
    double sum = 0;
    for (const Span& a : these) {
        for (const Span& b : those)
            sum += std::max(0.0, a.overlap(b).length());
    }
    return sum;
}

} // namespace zigen
