#include "core/hinting/ties.h"

namespace zigen {
namespace {

/// How far past the visible part of a stroke a buried end is looked for, as a share of the em.
constexpr double buriedReach = 0.09;

bool faces(const Stem& stem, Span extent)
{
    return std::ranges::any_of(stem.extents,
                               [&](Span own) { return own.overlap(extent).length() >= 0; });
}

class TieFinder {
public:
    TieFinder(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis)
        : stems_(stems), axis_(axis), along_(otherAxis(axis)),
          reach_(buriedReach * subject.unitsPerEm()), placed_(pointCount(subject.outline()))
    {
        for (const Stem& stem : stems) {
            for (const auto* points : {&stem.lowPoints, &stem.highPoints}) {
                for (const int point : *points)
                    placed_[point] = true;
            }
        }
    }

    void addContour(const Contour& contour, int first)
    {
        for (int i = 0; i < contour.size(); ++i) {
            if (!placed_[first + i] && turnsBack(contour, i))
                tieIfBuried(contour.points[i].at, first + i, {first, first + contour.size()});
        }
        const auto begin = placed_.begin() + first;
        if (std::find(begin, begin + contour.size(), true) == begin + contour.size())
            tieFreeContour(contour, first);
    }

    std::vector<Tie> take() { return std::move(ties_); }

private:
    /// True at the first point of each highest or lowest stretch.
    bool turnsBack(const Contour& contour, int index) const
    {
        const double level = contour.points[index].at[axis_];
        const double before = contour.points[contour.step(index, -1)].at[axis_] - level;
        double after = 0;
        for (int k = 1; k < contour.size() && after == 0; ++k)
            after = contour.points[contour.step(index, k)].at[axis_] - level;
        return before * after > 0;
    }

    void tieIfBuried(Point at, int point, std::pair<int, int> contour)
    {
        const auto isOwn = [&](int other) {
            return other >= contour.first && other < contour.second;
        };
        for (const Stem& stem : stems_) {
            if (stem.body.contains(at[axis_]) &&
                faces(stem, {at[along_] - reach_, at[along_] + reach_}) &&
                std::ranges::none_of(stem.lowPoints, isOwn) &&
                std::ranges::none_of(stem.highPoints, isOwn)) {
                tie(stem.lowPoints.front(), stem.highPoints.front(), point);
                return;
            }
        }
    }

    void tieFreeContour(const Contour& contour, int first)
    {
        const Box box = contour.bounds();
        const Stem* below = nullptr;
        const Stem* above = nullptr;
        for (const Stem& stem : stems_) {
            if (!faces(stem, {box.min[along_], box.max[along_]}))
                continue;
            if (stem.body.high <= box.min[axis_] && (!below || stem.body.high > below->body.high))
                below = &stem;
            if (stem.body.low >= box.max[axis_] && (!above || stem.body.low < above->body.low))
                above = &stem;
        }
        if (!below || !above)
            return;
        const auto [lowest, highest] = std::ranges::minmax_element(
            contour.points, {}, [&](const ContourPoint& p) { return p.at[axis_]; });
        for (const auto end : {lowest, highest})
            tie(below->highPoints.front(), above->lowPoints.front(),
                first + static_cast<int>(end - contour.points.begin()));
    }

    void tie(int low, int high, int point)
    {
        auto found = std::ranges::find_if(
            ties_, [&](const Tie& t) { return t.lowPoint == low && t.highPoint == high; });
        if (found == ties_.end())
            found = ties_.insert(found, {low, high, {}});
        if (!placed_[point])
            found->points.push_back(point);
        placed_[point] = true;
    }

    const std::vector<Stem>& stems_;
    Axis axis_;
    Axis along_;
    double reach_;
    std::vector<bool> placed_;
    std::vector<Tie> ties_;
};

} // namespace

std::vector<Tie> findTies(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis)
{
    TieFinder finder(subject, stems, axis);
    int first = 0;
    for (const Contour& contour : subject.outline()) {
        finder.addContour(contour, first);
        first += contour.size();
    }
    return finder.take();
}

} // namespace zigen
