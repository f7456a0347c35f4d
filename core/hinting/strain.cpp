#include "core/hinting/strain.h"
#include <numeric>

namespace zigen {
namespace {

constexpr int strainLinesPerEm = 24;
/// Lines further out than this many ems cross nothing that is worth the time.
constexpr int farthestScan = 4;
/// A longer run is no stroke's width, nor a gap that could close.
constexpr Ems longestRun{0.2};

// Against a black run's 1.
constexpr float whiteWeight = 3;
/// For each point, so that what has no reason to move stays.
constexpr float driftWeight = 0.04F;
constexpr float kinkWeight = 0.5F;
/// A longer side takes a difference between its ends as a slope, and not as a kink.
constexpr Ems kinkLength{0.04};

/// Past a pixel, a run is ruined, and no less so for being a little nearer.
constexpr float worstError = 1;

/// Half of a drift. Plain loops over the sizes take twice as long.
using Lanes = float __attribute__((vector_size(sizeof(Drift) / 2)));

Lanes halfOf(const Drift& drift, size_t half)
{
    Lanes lanes;
    std::memcpy(&lanes, &drift[half * drift.size() / 2], sizeof lanes);
    return lanes;
}

Lanes strainOfError(Lanes error)
{
    const Lanes square = error * error;
    const Lanes worst = Lanes{} + worstError;
    return square < worst ? square : worst;
}

} // namespace

Strain::Strain(const HintSubject& subject, Axis axis, const std::vector<bool>& pliant)
    : sides_(subject.pointCount()), lastLinks_(subject.pointCount(), -1)
{
    const auto isPliant = [&](const Place& place) {
        return pliant[place.from] || pliant[place.to];
    };
    const std::vector<Crossing> all = crossings(subject, axis);
    gauges_.reserve(all.size());
    links_.reserve(4 * all.size());
    int winding = 0;
    for (size_t i = 0; i + 1 < all.size(); ++i) {
        winding += all[i].direction;
        if (all[i].line == all[i + 1].line &&
            (winding == 0 || (!isPliant(all[i].place) && !isPliant(all[i + 1].place))))
            addRun(all[i], all[i + 1], winding != 0, subject.em());
    }
    for (int point = 0; point < subject.pointCount(); ++point) {
        const int next = subject.neighbour(point, 1);
        const Ems length = distance(subject.at(point), subject.at(next)) / subject.em();
        const auto slope = static_cast<float>(kinkLength / std::max(length, kinkLength));
        sides_[point].next = next;
        sides_[point].weight = isPliant({point, next, 0}) ? 0 : kinkWeight * slope;
        sides_[next].previous = point;
    }
}

std::vector<Strain::Crossing> Strain::crossings(const HintSubject& subject, Axis axis) const
{
    const Axis across = otherAxis(axis);
    const double linesPerUnit = strainLinesPerEm / subject.em().units();
    constexpr int farthestLine = farthestScan * strainLinesPerEm;
    // Counted from the farthest, so that a cast rounds down.
    const auto lineAt = [&](Point p) {
        return farthestLine +
               std::clamp<double>(p[across] * linesPerUnit, -farthestLine, farthestLine);
    };
    std::vector<Crossing> found;
    found.reserve(2 * lastLinks_.size());
    std::array<uint32_t, 2 * farthestLine + 2> starts{};
    for (int point = 0; point < subject.pointCount(); ++point) {
        const int next = subject.neighbour(point, 1);
        const Point a = subject.at(point);
        const Point b = subject.at(next);
        const auto [before, last] =
            std::minmax({static_cast<int>(lineAt(a)), static_cast<int>(lineAt(b))});
        if (before == last)
            continue;
        const double perLine = 1 / (lineAt(b) - lineAt(a));
        const auto squareness = static_cast<float>(std::abs((b - a)[across]) / distance(a, b));
        for (int line = before + 1; line <= last; ++line) {
            const double share = (line - lineAt(a)) * perLine;
            ++starts[line + 1];
            found.push_back({line,
                             a[axis] + (b[axis] - a[axis]) * share,
                             b[across] > a[across] ? 1 : -1,
                             squareness,
                             {point, next, static_cast<float>(share)}});
        }
    }
    // By line, and on a line by level. A line has few, so each is slid into its place.
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    auto ends = starts;
    std::vector<Crossing> sorted(found.size());
    for (const Crossing& crossing : found) {
        size_t place = ends[crossing.line]++;
        for (; place > starts[crossing.line] && sorted[place - 1].level > crossing.level; --place)
            sorted[place] = sorted[place - 1];
        sorted[place] = crossing;
    }
    return sorted;
}

void Strain::addRun(const Crossing& low, const Crossing& high, bool black, Em em)
{
    const auto length = static_cast<float>(((high.level - low.level) / em).count());
    if (Ems(length) > longestRun)
        return;
    Gauge gauge{low.place,
                high.place,
                {},
                {},
                (low.squareness + high.squareness) / 2 * (black ? 1 : whiteWeight)};
    for (size_t i = 0; i < trialSizes.size(); ++i) {
        // Ink may grow to a pixel, and white may shrink to one.
        const float toOnePixel = 1 - length * static_cast<float>(trialSizes[i]);
        gauge.least[i] = black ? 0 : std::min(0.0F, toOnePixel);
        gauge.most[i] = black ? std::max(0.0F, toOnePixel) : std::numeric_limits<float>::max();
    }
    add(gauge);
}

void Strain::add(const Gauge& gauge)
{
    for (const int point : {gauge.low.from, gauge.low.to, gauge.high.from, gauge.high.to}) {
        int& last = lastLinks_[point];
        if (last < 0 || links_[last].gauge != std::ssize(gauges_))
            links_.push_back({static_cast<int>(gauges_.size()),
                              std::exchange(last, static_cast<int>(links_.size()))});
    }
    gauges_.push_back(gauge);
}

void Strain::watch(std::span<const int> points)
{
    ++calls_;
    watched_.assign(points.begin(), points.end());
    watchedGauges_.clear();
    for (const int point : points) {
        for (int link = lastLinks_[point]; link >= 0; link = links_[link].earlier) {
            if (Gauge& gauge = gauges_[links_[link].gauge];
                std::exchange(gauge.countedIn, calls_) != calls_)
                watchedGauges_.push_back(&gauge);
        }
    }
}

float Strain::ofWatched(const std::vector<Drift>& drifts) const
{
    const auto driftAt = [&](const Place& place, size_t half) {
        const Lanes from = halfOf(drifts[place.from], half);
        return from + (halfOf(drifts[place.to], half) - from) * place.share;
    };
    const auto strainOf = [&](const Gauge& gauge, size_t half) {
        const Lanes change = driftAt(gauge.high, half) - driftAt(gauge.low, half);
        const Lanes least = halfOf(gauge.least, half);
        const Lanes most = halfOf(gauge.most, half);
        const Lanes raised = change > least ? change : least;
        return strainOfError(change - (raised < most ? raised : most));
    };
    const auto kinkAfter = [&](int point) {
        const Drift& next = drifts[sides_[point].next];
        return sides_[point].weight * (strainOfError(halfOf(next, 0) - halfOf(drifts[point], 0)) +
                                       strainOfError(halfOf(next, 1) - halfOf(drifts[point], 1)));
    };
    const int before = sides_[watched_.front()].previous;
    Lanes sums = before == watched_.back() ? Lanes{} : kinkAfter(before);
    for (const int point : watched_) {
        const Lanes small = halfOf(drifts[point], 0);
        const Lanes large = halfOf(drifts[point], 1);
        sums += driftWeight * (small * small + large * large) + kinkAfter(point);
    }
    for (const Gauge* gauge : watchedGauges_)
        sums += gauge->weight * (strainOf(*gauge, 0) + strainOf(*gauge, 1));
    return (sums[0] + sums[1] + sums[2] + sums[3]) / static_cast<float>(trialSizes.size());
}

} // namespace zigen
