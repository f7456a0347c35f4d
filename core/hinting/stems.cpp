#include "core/hinting/stems.h"

namespace zigen {
namespace {

/// Strokes whose edges are within this share of the em are meant to be in line.
constexpr double inLine = 0.008;
/// A stem within this share of the em of the glyph's end keeps its outer edge in place, so that
/// the tops and bottoms of characters stay in line.
constexpr double nearTheEnd = 0.07;

void addNewPoints(std::vector<int>& points, const std::vector<int>& more)
{
    for (const int point : more) {
        if (std::ranges::find(points, point) == points.end())
            points.push_back(point);
    }
}

std::vector<Stem> groupByLevel(std::vector<const WeightedStroke*> strokes, double em)
{
    std::ranges::stable_sort(strokes, std::greater(),
                             [](const WeightedStroke* s) { return s->stroke.pairedLength(); });
    std::vector<Stem> stems;
    for (const WeightedStroke* weighted : strokes) {
        const Stroke& stroke = weighted->stroke;
        const auto steps = static_cast<int>(std::clamp<double>(
            std::round(weighted->width / em * widthStepsPerEm), 1, mostWidthSteps));
        auto stem = std::ranges::find_if(stems, [&](const Stem& other) {
            return other.widthSteps == steps &&
                   std::abs(other.body.low - stroke.body.low) <= inLine * em &&
                   std::abs(other.body.high - stroke.body.high) <= inLine * em;
        });
        if (stem == stems.end()) {
            stem = stems.emplace(stems.end());
            stem->body = stroke.body;
            stem->widthSteps = steps;
        }
        stem->extents.push_back(stroke.extent);
        addNewPoints(stem->lowPoints, stroke.lowPoints);
        addNewPoints(stem->highPoints, stroke.highPoints);
    }
    return stems;
}

class StemLinker {
public:
    StemLinker(const HintSubject& subject, Axis axis)
        : subject_(subject), axis_(axis), owners_(pointCount(subject.outline()), unowned),
          reach_(bounds(subject.outline()).grown(-nearTheEnd * subject.unitsPerEm()))
    {
    }

    void add(Stem stem)
    {
        const auto sharedLow = firstOwned(stem.lowPoints);
        const auto sharedHigh = firstOwned(stem.highPoints);
        if (sharedLow && sharedHigh)
            return;
        const bool lowest = stem.body.low <= reach_.min[axis_];
        const bool highest = stem.body.high >= reach_.max[axis_];
        if (sharedLow || sharedHigh) {
            stem.anchor = sharedLow ? Anchor::LowEdge : Anchor::HighEdge;
            stem.leader = owners_[sharedLow.value_or(sharedHigh.value_or(0))];
        } else if (lowest != highest && axis_ == Axis::Y) {
            stem.anchor = lowest ? Anchor::LowEdge : Anchor::HighEdge;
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
    Box reach_;
    std::vector<Stem> stems_;
};

int roundToPixels(Subpixels value)
{
    // The interpreter rounds halves away from zero.
    return (value + (value < 0 ? -onePixel : onePixel) / 2) / onePixel;
}

} // namespace

std::vector<Stem> gatherStems(const HintSubject& subject,
                              const std::vector<WeightedStroke>& strokes, Axis axis)
{
    std::vector<const WeightedStroke*> parallel;
    for (const WeightedStroke& weighted : strokes) {
        if (weighted.stroke.axis == axis)
            parallel.push_back(&weighted);
    }
    StemLinker linker(subject, axis);
    for (Stem& stem : groupByLevel(std::move(parallel), subject.unitsPerEm()))
        linker.add(std::move(stem));
    return linker.take();
}

int pixelWidth(int widthSteps, int ppem)
{
    const Subpixels exact = (widthSteps * ppem * onePixel + widthStepsPerEm / 2) / widthStepsPerEm;
    return std::max(1, roundToPixels(exact - thinningBias));
}

std::vector<int> fitStems(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis,
                          int ppem)
{
    std::vector<int> lows;
    lows.reserve(stems.size());
    for (const Stem& stem : stems) {
        const int width = pixelWidth(stem.widthSteps, ppem);
        if (stem.leader) {
            const Stem& leader = stems[*stem.leader];
            const bool atLow = stem.anchor == Anchor::LowEdge;
            const int shared = (atLow ? stem.lowPoints : stem.highPoints).front();
            const bool onLeadersHigh =
                std::ranges::find(leader.highPoints, shared) != leader.highPoints.end();
            const int edge =
                lows[*stem.leader] + (onLeadersHigh ? pixelWidth(leader.widthSteps, ppem) : 0);
            lows.push_back(atLow ? edge : edge - width);
            continue;
        }
        const Subpixels low = subject.scaled(stem.lowPoints.front(), axis, ppem);
        const Subpixels high = subject.scaled(stem.highPoints.front(), axis, ppem);
        const Subpixels spare = high - low - width * onePixel;
        lows.push_back(roundToPixels(low + roundToPixels(spare * static_cast<int>(stem.anchor))));
    }
    return lows;
}

} // namespace zigen
