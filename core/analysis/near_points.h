#pragma once

#include "core/analysis/canonical_outline.h"

namespace zigen {

/// Finds the canonical points round a place.
class NearPoints {
public:
    /// `cell` should be about the usual reach.
    NearPoints(const CanonicalOutline& outline, double cell) : outline_(outline), cell_(cell)
    {
        for (int i = 0; i < std::ssize(outline.links); ++i)
            entries_.emplace_back(columnOf(outline.links[i].from.x), outline.links[i].from.y, i);
        std::ranges::sort(entries_);
    }

    /// Calls `take(point)` for each within `reach` of `centre`.
    template <typename Take>
    void visit(Point centre, double reach, Take&& take) const
    {
        for (long column = columnOf(centre.x - reach); column <= columnOf(centre.x + reach);
             ++column) {
            for (auto entry =
                     std::ranges::lower_bound(entries_, Entry{column, centre.y - reach, 0});
                 entry != entries_.end() && std::get<0>(*entry) == column &&
                 std::get<1>(*entry) <= centre.y + reach;
                 ++entry) {
                const Vector apart = outline_.links[std::get<2>(*entry)].from - centre;
                if (dot(apart, apart) <= reach * reach)
                    take(std::get<2>(*entry));
            }
        }
    }

private:
    /// The column, y and the point.
    using Entry = std::tuple<long, double, int>;

    long columnOf(double x) const { return static_cast<long>(std::floor(x / cell_)); }

    const CanonicalOutline& outline_;
    double cell_;
    std::vector<Entry> entries_;
};

} // namespace zigen
