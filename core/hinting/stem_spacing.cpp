#include "core/hinting/stem_spacing.h"

namespace zigen {
namespace {

/// Stems that face each other along less than this share of the em do not crowd each other.
constexpr double shortestFacing = 0.03;
/// Gaps within this share of each other read as equal.
constexpr double alikeGaps = 0.08;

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

} // namespace

std::vector<Gap> findGaps(const std::vector<Stem>& stems, double unitsPerEm)
{
    std::vector<Gap> gaps;
    for (int below = 0; below < std::ssize(stems); ++below) {
        for (int above = 0; above < std::ssize(stems); ++above) {
            const Span white{stems[below].body.high, stems[above].body.low};
            if (white.length() <= 0)
                continue;
            std::vector<Span> facing = overlaps(stems[below].extents, stems[above].extents);
            for (const Stem& between : stems) {
                if (facing.empty() || !white.contains(between.body.middle()))
                    continue;
                for (const Span& extent : between.extents)
                    cutOut(facing, extent);
            }
            if (totalLength(facing) >= shortestFacing * unitsPerEm)
                gaps.push_back({below, above, std::move(facing)});
        }
    }
    return gaps;
}

std::vector<Ladder> findLadders(const std::vector<Stem>& stems, const std::vector<Gap>& gaps,
                                double unitsPerEm)
{
    const auto size = [&](const Gap& gap) {
        return stems[gap.above].body.low - stems[gap.below].body.high;
    };
    std::vector<Ladder> ladders;
    for (const Gap& a : gaps) {
        for (const Gap& b : gaps) {
            if (a.above == b.below &&
                std::abs(size(a) - size(b)) <= alikeGaps * std::max(size(a), size(b)) &&
                totalLength(overlaps(a.extents, b.extents)) >= shortestFacing * unitsPerEm)
                ladders.push_back({a.below, a.above, b.above});
        }
    }
    return ladders;
}

} // namespace zigen
