#include "core/geometry/band_index.h"

#include <cmath>
#include <numeric>

namespace zigen {

BandIndex::BandIndex(const std::vector<Span>& spans)
{
    if (spans.empty())
        return;
    Span whole = spans.front();
    double lengths = 0;
    for (const Span& span : spans) {
        whole = whole.joined(span);
        lengths += span.length();
    }
    // Bands wider than the average span file most under one. Filing takes longer than most use.
    const auto count = static_cast<double>(spans.size());
    const double width = std::max({1.5 * lengths / count, 2 * whole.length() / count, 1e-6});
    origin_ = whole.low;
    bandsPerUnit_ = 1 / width;
    lastBand_ = std::floor(whole.length() / width);

    starts_.assign(static_cast<size_t>(lastBand_) + 3, 0);
    for (const Span& span : spans) {
        for (uint32_t band = bandOf(span.low), last = bandOf(span.high); band <= last; ++band)
            ++starts_[band + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    entries_.resize(starts_.back());
    for (uint32_t i = 0; i < spans.size(); ++i) {
        const uint32_t first = bandOf(spans[i].low);
        for (uint32_t band = first, last = bandOf(spans[i].high); band <= last; ++band)
            entries_[starts_[band + 1]++] = {i & 0x7FFF'FFFFU, band == first};
    }
}

} // namespace zigen
