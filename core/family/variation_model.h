#pragma once
// OpenType's interpolation. Each master adds a delta, which counts in full at that master and fades
// to nothing at the edges of its support. Supports are chosen by the method of Behdad Esfahbod's
// varLib, so a designspace gives the same shapes here and in fontmake.

#include "core/family/design_space.h"

namespace zigen {

/// A support on one axis. With its peak at zero it sets no bound.
struct Tent {
    double from = 0;
    double peak = 0;
    double to = 0;

    std::partial_ordering operator<=>(const Tent&) const = default;
};

using Support = std::vector<Tent>;

struct Delta {
    Support support;
    std::vector<int> amounts;
};

class VariationModel {
public:
    /// The first master is at the default. Beyond the last one on an axis, nothing more changes.
    explicit VariationModel(const std::vector<Normalized>& masters);

    /// How much of each master goes into a place. They add up to one.
    std::vector<double> sharesAt(const Normalized& place) const;

    /// From a list of whole numbers for each master, the deltas that give them, but for those that
    /// are all zero.
    std::vector<Delta> deltasOf(const std::vector<std::vector<int>>& values) const;

private:
    struct Step {
        size_t master = 0;
        Normalized place;
        Support support = {};
    };

    size_t masterCount_;
    std::vector<Step> steps_;
};

} // namespace zigen
