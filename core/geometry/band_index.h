#pragma once

#include "core/geometry/span.h"

#include <cstdint>
#include <vector>

namespace zigen {

/// Finds the spans near a place without looking at the rest, by filing them under equal bands.
class BandIndex {
public:
    BandIndex() = default;
    explicit BandIndex(const std::vector<Span>& spans);

    /// Calls `take(index)` once for each span that meets `range`, and for a few that are near it.
    template <typename Take>
    void visit(Span range, Take&& take) const
    {
        if (entries_.empty())
            return;
        const uint32_t first = bandOf(range.low);
        const uint32_t firstEnd = starts_[first + 1];
        const uint32_t end = starts_[bandOf(range.high) + 1];
        for (uint32_t i = starts_[first]; i < end; ++i) {
            if (i < firstEnd || entries_[i].startsHere)
                take(size_t{entries_[i].index});
        }
    }

private:
    struct Entry {
        uint32_t index : 31;
        bool startsHere : 1;
    };

    uint32_t bandOf(double value) const
    {
        return static_cast<uint32_t>(std::clamp((value - origin_) * bandsPerUnit_, 0.0, lastBand_));
    }

    double origin_ = 0;
    double bandsPerUnit_ = 1;
    double lastBand_ = 0;
    std::vector<uint32_t> starts_;
    std::vector<Entry> entries_;
};

} // namespace zigen
