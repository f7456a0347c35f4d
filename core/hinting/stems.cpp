#include "core/hinting/stems.h"

#include <numeric>

namespace zigen {
namespace {

/// Strokes whose edges are within this are meant to be in line.
constexpr Ems inLine{0.008};

void addNewPoints(std::vector<int>& points, const std::vector<int>& more)
{
    for (const int point : more) {
        if (std::ranges::find(points, point) == points.end())
            points.push_back(point);
    }
}

std::vector<Stem> groupByLevel(const std::vector<Stroke>& strokes, const std::vector<int>& widths,
                               Axis axis, Em em)
{
    std::vector<size_t> order(strokes.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](size_t i) { return strokes[i].axis != axis; });
    std::ranges::stable_sort(order, std::greater(),
                             [&](size_t i) { return strokes[i].pairedLength(); });
    std::vector<Stem> stems;
    for (const size_t i : order) {
        const Stroke& stroke = strokes[i];
        auto stem = std::ranges::find_if(stems, [&](const Stem& other) {
            return other.widthSteps == widths[i] &&
                   std::abs(other.body.low - stroke.body.low) <= inLine * em &&
                   std::abs(other.body.high - stroke.body.high) <= inLine * em;
        });
        if (stem == stems.end()) {
            stem = stems.emplace(stems.end());
            stem->body = stroke.body;
            stem->widths = {stroke.width(), stroke.width()};
            stem->widthSteps = widths[i];
        }
        stem->widths = stem->widths.joined({stroke.width(), stroke.width()});
        stem->strokes.push_back(i);
        stem->extents.push_back(stroke.extent);
        addNewPoints(stem->lowPoints, stroke.lowPoints);
        addNewPoints(stem->highPoints, stroke.highPoints);
    }
    return stems;
}

class StemLinker {
public:
    StemLinker(const HintSubject& subject, Axis axis)
        : subject_(subject), axis_(axis), owners_(subject.pointCount(), unowned)
    {
    }

    void add(Stem stem)
    {
        const auto sharedLow = firstOwned(stem.lowPoints);
        const auto sharedHigh = firstOwned(stem.highPoints);
        if (sharedLow && sharedHigh)
            return;
        if (sharedLow || sharedHigh) {
            stem.anchor = sharedLow ? StemHold::LowEdge : StemHold::HighEdge;
            stem.leader = owners_[sharedLow.value_or(sharedHigh.value_or(0))];
        }
        claim(stem.lowPoints, stem.body.low, sharedLow);
        claim(stem.highPoints, stem.body.high, sharedHigh);
        if (!stem.lowPoints.empty() && !stem.highPoints.empty())
            stems_.push_back(std::move(stem));
        else
            std::ranges::replace(owners_, static_cast<int>(stems_.size()), unowned);
    }

    std::vector<Stem> take() { return std::move(stems_); }

private:
    static constexpr int unowned = -1;

    std::optional<int> firstOwned(const std::vector<int>& points) const
    {
        const auto found =
            std::ranges::find_if(points, [&](int point) { return owners_[point] != unowned; });
        return found == points.end() ? std::nullopt : std::optional(*found);
    }

    /// Keeps the points that are still free, with the one to measure first.
    void claim(std::vector<int>& points, double level, std::optional<int> shared)
    {
        std::erase_if(points, [&](int point) { return owners_[point] != unowned; });
        for (const int point : points)
            owners_[point] = static_cast<int>(stems_.size());
        if (shared) {
            points.insert(points.begin(), *shared);
        } else if (!points.empty()) {
            const auto nearest = std::ranges::min_element(
                points, {}, [&](int point) { return std::abs(subject_.at(point)[axis_] - level); });
            std::rotate(points.begin(), nearest, nearest + 1);
        }
    }

    const HintSubject& subject_;
    Axis axis_;
    std::vector<int> owners_;
    std::vector<Stem> stems_;
};

/// The general rule, for a stem that follows no other.
int lowEdgeOf(const HintSubject& subject, const HintStandards& standards, Axis axis,
              const Stem& stem, int ppem, int width)
{
    const Subpixels anchor = subject.scaled(stem.anchorPoint(), axis, ppem);
    if (stem.anchor == StemHold::Centre) {
        const Subpixels high = subject.scaled(stem.highPoints.front(), axis, ppem);
        const Subpixels twice = anchor + high - width * onePixel;
        return roundToPixels(roundToPixels(twice * onePixel / 2));
    }

    const int edge =
        roundToPixels(anchor + (stem.zone ? standards.zones[*stem.zone].offset(ppem) : 0));
    return stem.anchor == StemHold::LowEdge ? edge : edge - width;
}

} // namespace

std::vector<Stem> gatherStems(const HintSubject& subject, const std::vector<Stroke>& strokes,
                              const std::vector<int>& widths, Axis axis)
{
    StemLinker linker(subject, axis);
    for (Stem& stem : groupByLevel(strokes, widths, axis, subject.em()))
        linker.add(std::move(stem));
    return linker.take();
}

std::vector<bool> placedPoints(const HintSubject& subject, const std::vector<Stem>& stems)
{
    std::vector<bool> placed(subject.pointCount());
    for (const Stem& stem : stems) {
        for (const int side : {-1, 1}) {
            for (const int point : stem.edge(side))
                placed[point] = true;
        }
        for (const Fold& fold : stem.folds)
            placed[fold.apex] = true;
    }
    return placed;
}

std::vector<FittedStem> fitStems(const HintSubject& subject, const HintStandards& standards,
                                 const AxisPlan& plan, int ppem)
{
    const auto corrections =
        std::ranges::equal_range(plan.corrections, ppem, {}, &Correction::ppem);
    std::vector<FittedStem> fitted;
    fitted.reserve(plan.stems.size());
    for (const Stem& stem : plan.stems) {
        const int width =
            stem.isEnd()
                ? 0
                : standards.pixelWidth(plan.axis, plan.stepsAt(stem.widthSteps, ppem), ppem);
        if (stem.leader) {
            const bool onLeadersHigh =
                std::ranges::count(plan.stems[*stem.leader].highPoints, stem.anchorPoint()) > 0;
            const int edge = fitted[*stem.leader].edge(onLeadersHigh ? 1 : -1);
            fitted.push_back({stem.anchor == StemHold::LowEdge ? edge : edge - width, width});
            continue;
        }
        const auto own = std::ranges::find(corrections, std::ssize(fitted), &Correction::stem);
        const int correction = own == corrections.end() ? 0 : own->pixels;
        fitted.push_back(
            {lowEdgeOf(subject, standards, plan.axis, stem, ppem, width) + correction, width});
    }
    return fitted;
}

} // namespace zigen
