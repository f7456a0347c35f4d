#include "core/geometry/offset_runs.h"

namespace zigen {
namespace {

/// In font units: the noise of arithmetic.
constexpr double offsetNoise = 1e-6;
/// In radians: how far the line from one point to the next may turn before a curve shows it.
constexpr double unseenLegTurn = 0.045;
/// In font units. Rounding moves the end of any such line by this much.
constexpr double roundingSlack = 0.6;

Vector offsetBetween(Vector from, Vector to, int step, int steps)
{
    return from + (to - from) * (1.0 * step / steps);
}

class RunFinder {
public:
    RunFinder(const Contour& contour, std::vector<Vector> offsets, double tolerance)
        : contour_(contour), wanted_(std::move(offsets)), given_(wanted_), tolerance_(tolerance),
          size_(contour.size())
    {
        for (int i = 0; i < size_; ++i)
            runs_.push_back({i, 1, wanted_[i]});
    }

    std::vector<OffsetRun> find()
    {
        if (tryGiving(0, std::vector<Vector>(size_)))
            return {};
        for (size_t count = 0; std::exchange(count, runs_.size()) != runs_.size();) {
            for (size_t i = 0; i < runs_.size(); ++i) {
                for (bool joined = true; joined && i < runs_.size();)
                    joined = runs_.size() > 1 && join(i);
            }
            for (size_t i = runs_.size(); i-- > 0 && runs_.size() > 1;) {
                if (tryInPlaceOf(i, 1, nullptr))
                    runs_.erase(runs_.begin() + static_cast<ptrdiff_t>(i));
            }
        }
        if (runs_.size() == 1)
            runs_[0] = {0, 1, runs_[0].by};
        return runs_;
    }

private:
    const OffsetRun& run(size_t index) const { return runs_[index % runs_.size()]; }
    int stepsBetween(int from, int to) const { return ((to - from) % size_ + size_) % size_; }
    static int endOf(const OffsetRun& run) { return run.first + run.count; }

    bool join(size_t index)
    {
        const OffsetRun a = run(index);
        const OffsetRun b = run(index + 1);
        if ((a.by - b.by).length() > 2 * tolerance_ + offsetNoise)
            return false;
        for (const Vector by : {a.by, b.by, Vector{a.by.x, b.by.y}, Vector{b.by.x, a.by.y},
                                rounded((a.by + b.by) * 0.5)}) {
            const OffsetRun both{a.first, stepsBetween(a.first, b.first) + b.count, by};
            if (tryInPlaceOf(index, 2, &both)) {
                runs_[index] = both;
                runs_.erase(runs_.begin() + static_cast<ptrdiff_t>((index + 1) % runs_.size()));
                return true;
            }
        }
        return false;
    }

    bool tryInPlaceOf(size_t index, size_t count, const OffsetRun* instead)
    {
        if (instead && count == runs_.size())
            return tryGiving(0, std::vector<Vector>(size_, instead->by));
        const OffsetRun& before = run(index + runs_.size() - 1);
        std::vector<Vector> offsets;
        const auto bridge = [&](const OffsetRun& from, const OffsetRun& to) {
            const int gap = stepsBetween(endOf(from), to.first);
            for (int i = 1; i <= gap; ++i)
                offsets.push_back(offsetBetween(from.by, to.by, i, gap + 1));
        };
        if (instead) {
            bridge(before, *instead);
            offsets.insert(offsets.end(), instead->count, instead->by);
        }
        bridge(instead ? *instead : before, run(index + count));
        return tryGiving(endOf(before), offsets);
    }

    /// Takes these offsets for the points from `first` on, if they are near enough.
    bool tryGiving(int first, const std::vector<Vector>& offsets)
    {
        const int count = static_cast<int>(offsets.size());
        const auto missAt = [&](int point) {
            const int place = stepsBetween(first, point);
            return (place < count ? offsets[place] : given_[point]) - wanted_[point];
        };
        for (int i = -1; i < count; ++i) {
            const int from = (first + i + size_) % size_;
            const int to = (from + 1) % size_;
            if (missAt(to).length() > tolerance_ + offsetNoise)
                return false;
            const Vector leg =
                (contour_.points[to].at + wanted_[to]) - (contour_.points[from].at + wanted_[from]);
            const bool isSquare = std::min(std::abs(leg.x), std::abs(leg.y)) < offsetNoise;
            const Vector change = missAt(to) - missAt(from);
            const double length = leg.length();
            const double slack = isSquare ? offsetNoise : roundingSlack + unseenLegTurn * length;
            // Such an edge decides a stroke's width, and may be flush with another stroke's.
            if (isSquare && std::abs(cross(leg, missAt(to))) > offsetNoise * length)
                return false;
            if (std::abs(cross(leg, change)) > slack * length ||
                dot(leg, change) < -0.5 * length * length - offsetNoise)
                return false;
        }
        for (int i = 0; i < count; ++i)
            given_[(first + i) % size_] = offsets[i];
        return true;
    }

    const Contour& contour_;
    const std::vector<Vector> wanted_;
    std::vector<Vector> given_;
    double tolerance_;
    int size_;
    std::vector<OffsetRun> runs_;
};

} // namespace

void addRuns(std::span<const OffsetRun> runs, double factor, std::span<Vector> offsets)
{
    const auto size = static_cast<int>(offsets.size());
    const auto startAfter = [&](size_t i) {
        return i + 1 < runs.size() ? runs[i + 1].first : runs[0].first + size;
    };
    for (const OffsetRun& run : runs) {
        if (run.first < 0 || run.first >= size || run.count < 1 || run.count > size)
            return;
    }
    for (size_t i = 0; i < runs.size(); ++i) {
        if (runs[i].first + runs[i].count > startAfter(i))
            return;
    }
    for (size_t i = 0; i < runs.size(); ++i) {
        const auto& [first, count, by] = runs[i];
        const int last = first + count - 1;
        for (int point = first; point < startAfter(i); ++point) {
            Vector& offset = offsets[point % size];
            offset = offset + offsetBetween(by, runs[(i + 1) % runs.size()].by,
                                            std::max(0, point - last), startAfter(i) - last) *
                                  factor;
        }
    }
}

std::vector<OffsetRun> runsFor(const Contour& contour, std::vector<Vector> offsets,
                               double tolerance)
{
    const std::vector<Vector> exact = offsets;
    for (Vector& offset : offsets) {
        // The noise must not part two points that move alike, if they move by a half.
        const Vector whole = rounded(offset + Vector{offsetNoise, offsetNoise});
        offset = tolerance > 0 || (whole - offset).length() < offsetNoise ? whole : offset;
    }
    // Where a blend has tilted an edge by a fraction, whole numbers cannot make it square again.
    for (int step = 0; step < 2 * contour.size(); ++step) {
        const int from = step % contour.size();
        const int to = (step + 1) % contour.size();
        const Vector leg = contour.points[to].at - contour.points[from].at;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (std::abs(leg[axis] + exact[to][axis] - exact[from][axis]) < offsetNoise &&
                std::abs(leg[axis] + offsets[to][axis] - offsets[from][axis]) >= offsetNoise)
                offsets[to][axis] = offsets[from][axis] - leg[axis];
        }
    }
    return RunFinder(contour, std::move(offsets), tolerance).find();
}

} // namespace zigen
