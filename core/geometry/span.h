#pragma once

#include <algorithm>

namespace zigen {

/// A stretch of one coordinate.
struct Span {
    double low = 0;
    double high = 0;

    double length() const { return high - low; }
    double middle() const { return (low + high) / 2; }
    bool contains(double value) const { return value >= low && value <= high; }

    /// The part in both. Where they are apart, its length is minus the gap.
    Span overlap(Span other) const
    {
        return {std::max(low, other.low), std::min(high, other.high)};
    }
    Span joined(Span other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
};

} // namespace zigen
