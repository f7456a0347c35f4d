#pragma once
// Gradient-boosted regression trees, after Friedman, on features that are put into bins.

#include "core/base/progress.h"

#include <span>
#include <vector>

namespace zigen {

struct Examples {
    size_t featureCount = 0;
    /// A row for each example.
    std::vector<float> features = {};
    std::vector<float> answers = {};
};

class BoostedTrees {
public:
    static constexpr size_t treeCount = 120;

    /// It answers zero.
    BoostedTrees() = default;
    /// A miss counts for no more than `mostMiss`, so that a few odd examples do not lead it astray.
    /// It stops if `progress` is cancelled.
    BoostedTrees(const Examples& examples, double mostMiss, Progress& progress);

    double answerTo(std::span<const float> features) const;

private:
    static constexpr size_t depth = 6;
    static constexpr size_t leafCount = size_t{1} << depth;

    /// Full, with the children of node n at 2n and 2n + 1, and the root at 1.
    struct Tree {
        struct Fork {
            uint32_t feature = 0;
            float above = std::numeric_limits<float>::infinity();
        };
        std::array<Fork, leafCount> forks{};
        std::array<float, leafCount> leaves{};
    };
    class Grower;

    std::vector<Tree> trees_;
};

} // namespace zigen
