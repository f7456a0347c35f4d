#include "core/hinting/merge_order.h"

#include "core/hinting/stem_spacing.h"

namespace zigen {
namespace {

// In the unit of corrections.cpp: a stem that is one pixel from its place.
constexpr float usualMerge = 10;
constexpr float likeStrokes = -1;
/// Strokes that lie side by side only in part belong to different radicals, and would join them.
constexpr float staggeredStrokes = 1.5F;
/// By how many other counters the box has: 口 would close, 日 would read as 口, 目 as 日.
constexpr std::array lostCounter{7.0F, 2.5F, 0.0F};
/// The inner bars of 目 become one, wherever it stands and however it falls on the grid.
constexpr float innerCounter = -1.5F;
/// A character is known by its rim, so 雨 keeps its top bar and loses its dots.
constexpr float lostOuterBar = 5;
constexpr float lostFilling = 5;
constexpr float designersFirst = 6.5F;
constexpr float behindDesignersFirst = 3;
constexpr float designersLast = 30;

/// Strokes are alike if they lie side by side for this share of the longer.
constexpr double alikeLength = 0.8;
/// How far from a gap's side its wall may be.
constexpr Ems wallReach{0.03};

class GapReader {
public:
    GapReader(const HintSubject& subject, const HintPlan& plan, Axis axis)
        : subject_(subject), plan_(plan), stems_(plan.on(axis).stems), axis_(axis)
    {
    }

    struct Contents {
        /// Its widest stretch.
        Span extent;
        bool walled = false;
        bool filled = false;
        decltype(Gap::touched) touched = {};
    };

    Contents read(const Gap& gap) const
    {
        Contents contents{std::ranges::max(gap.extents, {}, &Span::length)};
        const Span& extent = contents.extent;
        const double level = levelIn(gap, 0.5);
        const std::vector<Span> ink = inkAt(level);
        const double reach = wallReach * subject_.em();
        int walls = 0;
        for (const Span& black : ink) {
            if (black.overlap({extent.low - reach, extent.low + reach}).length() >= 0 ||
                black.overlap({extent.high - reach, extent.high + reach}).length() >= 0)
                ++walls;
            else if (extent.contains(black.middle()) && !isCrossingStroke(level, black))
                contents.filled = true;
        }
        contents.walled = walls >= 2;
        auto& touched = contents.touched;
        touched[0] = std::max(touchedShare(gap, gap.below, ink), touchedShare(gap, gap.above, ink));
        // What does not reach the middle of a gap is a serif or a corner.
        for (size_t i = 1; i < touched.size() && touched[i - 1] > 0; ++i) {
            const double halfRow = 0.5 / static_cast<double>(i + 1);
            touched[i] = std::max(touchedShare(gap, gap.below, inkAt(levelIn(gap, halfRow))),
                                  touchedShare(gap, gap.above, inkAt(levelIn(gap, 1 - halfRow))));
        }
        return contents;
    }

    float likeness(const Gap& gap) const
    {
        const auto lengthOf = [&](int stem) {
            double length = 0;
            for (const Span& extent : stems_[stem].extents)
                length += sharedLength({extent}, gap.extents) > 0 ? extent.length() : 0;
            return length;
        };
        const auto [shorter, longer] = std::minmax({lengthOf(gap.below), lengthOf(gap.above)});
        const double shared = sharedLength(stems_[gap.below].extents, stems_[gap.above].extents);
        if (shared >= alikeLength * longer)
            return likeStrokes;
        return shared >= alikeLength * shorter ? 0 : staggeredStrokes;
    }

private:
    double levelIn(const Gap& gap, double share) const
    {
        return std::lerp(stems_[gap.below].body.high, stems_[gap.above].body.low, share);
    }

    std::vector<Span> inkAt(double level) const
    {
        return subject_.ink().spans(otherAxis(axis_), pointAt(axis_, level, 0));
    }

    /// The most of any of a stem's strokes that lies along both a gap and some ink in it.
    float touchedShare(const Gap& gap, int stem, const std::vector<Span>& ink) const
    {
        constexpr double leastShare = 0.1;
        const std::vector<Span> within = overlaps(ink, gap.extents);
        double most = 0;
        for (const size_t i : stems_[stem].strokes) {
            const Stroke& stroke = plan_.strokes[i];
            most = std::max(most, sharedLength(stroke.segments, within) / stroke.pairedLength());
        }
        return most < leastShare ? 0 : static_cast<float>(most);
    }

    bool isCrossingStroke(double level, Span black) const
    {
        return std::ranges::any_of(plan_.strokes, [&](const Stroke& stroke) {
            return stroke.axis != axis_ && stroke.body.contains(black.middle()) &&
                   stroke.extent.contains(level);
        });
    }

    const HintSubject& subject_;
    const HintPlan& plan_;
    const std::vector<Stem>& stems_;
    Axis axis_;
};

/// How many further counters stand in one box with a gap's, going down or going up.
size_t countersBeyond(const std::vector<Gap>& gaps,
                      const std::vector<GapReader::Contents>& contents, size_t gap, bool up)
{
    for (size_t i = 0; i < gaps.size(); ++i) {
        const Span a = contents[gap].extent;
        const Span b = contents[i].extent;
        if ((up ? gaps[i].below == gaps[gap].above : gaps[i].above == gaps[gap].below) &&
            contents[i].walled &&
            a.overlap(b).length() >= alikeLength * std::min(a.length(), b.length()))
            return 1 + countersBeyond(gaps, contents, i, up);
    }
    return 0;
}

void applyDesignersOrder(const HintSubject& subject, const HintPlan& plan, Axis axis,
                         std::vector<Gap>& gaps)
{
    std::map<Gap*, float> chosen;
    bool anyFirst = false;
    for (const HintOverride& each : subject.traits().overrides) {
        if (each.axis != axis || !each.namesTwoStrokes())
            continue;
        const auto first = plan.stemAt(axis, each.first, subject.em());
        const auto second = plan.stemAt(axis, each.second, subject.em());
        for (Gap& gap : gaps) {
            if ((gap.below == first && gap.above == second) ||
                (gap.below == second && gap.above == first)) {
                const bool goesFirst = each.kind == HintOverride::Kind::MergeFirst;
                chosen[&gap] = goesFirst ? designersFirst : designersLast;
                anyFirst = anyFirst || goesFirst;
            }
        }
    }
    for (Gap& gap : gaps)
        gap.mergeCost += anyFirst ? behindDesignersFirst : 0;
    for (const auto& [gap, cost] : chosen)
        gap->mergeCost = cost;
}

} // namespace

std::vector<Gap> rankedForMerging(const HintSubject& subject, const HintPlan& plan, Axis axis)
{
    const std::vector<Stem>& stems = plan.on(axis).stems;
    std::vector<Gap> gaps = plan.on(axis).gaps;
    const GapReader reader(subject, plan, axis);
    std::vector<GapReader::Contents> contents;
    contents.reserve(gaps.size());
    for (const Gap& gap : gaps) {
        const bool stub = stems[gap.below].isEnd() || stems[gap.above].isEnd();
        contents.push_back(stub ? GapReader::Contents{} : reader.read(gap));
    }
    for (size_t i = 0; i < gaps.size(); ++i) {
        Gap& gap = gaps[i];
        gap.touched = contents[i].touched;
        gap.mergeCost = usualMerge + reader.likeness(gap) + (contents[i].filled ? lostFilling : 0);
        if (contents[i].walled) {
            const size_t below = countersBeyond(gaps, contents, i, false);
            const size_t above = countersBeyond(gaps, contents, i, true);
            gap.mergeCost += lostCounter[std::min(below + above, lostCounter.size() - 1)] +
                             (below > 0 && above > 0 ? innerCounter : 0);
        } else if (stems[gap.below].zone || stems[gap.above].zone) {
            gap.mergeCost += lostOuterBar;
        }
    }
    applyDesignersOrder(subject, plan, axis, gaps);
    return gaps;
}

} // namespace zigen
