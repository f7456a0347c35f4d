#include "core/mastering/boosting.h"

#include <algorithm>

namespace zigen {
namespace {

constexpr size_t binCount = 48;
constexpr double learningRate = 0.09;
/// Neighbouring places on an edge are nearly one example, so a leaf needs many.
constexpr double fewestInLeaf = 30;
/// As if each leaf had this many more examples whose answer is zero.
constexpr double leafDoubt = 30;
/// Each tree sees one in this many features, so that they do not all learn the same.
constexpr size_t featureStride = 2;

} // namespace

class BoostedTrees::Grower {
public:
    Grower(const Examples& examples, double mostMiss)
        : misses_(examples.answers), mostMiss_(static_cast<float>(mostMiss))
    {
        const size_t count = misses_.size();
        for (size_t f = 0; f < examples.featureCount; ++f) {
            std::vector<float> values(count);
            for (size_t i = 0; i < count; ++i)
                values[i] = examples.features[i * examples.featureCount + f];
            std::vector<float> sorted = values;
            std::ranges::sort(sorted);
            Column& column = columns_.emplace_back();
            for (size_t bin = 1; bin < binCount; ++bin)
                column.edges.push_back(sorted[bin * count / binCount]);
            for (const float value : values)
                column.bins.push_back(static_cast<uint8_t>(
                    std::ranges::lower_bound(column.edges, value) - column.edges.begin()));
        }
    }

    Tree grow()
    {
        Tree tree;
        std::vector<size_t> features;
        for (size_t f = 0; f < columns_.size(); ++f) {
            dice_ = dice_ * 1664525U + 1013904223U;
            if ((dice_ >> 16U) % featureStride == 0)
                features.push_back(f);
        }
        pulls_.clear();
        for (const float miss : misses_)
            pulls_.push_back(std::clamp(miss, -mostMiss_, mostMiss_));
        nodes_.assign(misses_.size(), 1);
        for (size_t first = 1; first < leafCount; first *= 2)
            forkLevel(tree, first, features);
        std::array<Sum, leafCount> sums{};
        for (size_t i = 0; i < misses_.size(); ++i)
            sums[nodes_[i] - leafCount].add({pulls_[i], 1});
        for (size_t leaf = 0; leaf < leafCount; ++leaf)
            tree.leaves[leaf] =
                static_cast<float>(learningRate * sums[leaf].pull / (sums[leaf].count + leafDoubt));
        for (size_t i = 0; i < misses_.size(); ++i)
            misses_[i] -= tree.leaves[nodes_[i] - leafCount];
        return tree;
    }

private:
    struct Column {
        std::vector<float> edges;
        std::vector<uint8_t> bins;
    };
    struct Sum {
        double pull = 0;
        double count = 0;

        void add(Sum other)
        {
            pull += other.pull;
            count += other.count;
        }
        double worth() const { return pull * pull / (count + leafDoubt); }
    };
    struct Choice {
        double gain = 0;
        size_t feature = 0;
        size_t bin = binCount;
    };

    static void improve(Choice& choice, size_t feature, const std::array<Sum, binCount>& sums)
    {
        Sum all;
        for (const Sum& sum : sums)
            all.add(sum);
        Sum below;
        for (size_t bin = 0; bin + 1 < binCount; ++bin) {
            below.add(sums[bin]);
            const Sum above{all.pull - below.pull, all.count - below.count};
            const double gain = below.worth() + above.worth() - all.worth();
            if (std::min(below.count, above.count) >= fewestInLeaf && gain > choice.gain)
                choice = {gain, feature, bin};
        }
    }

    /// Of the nodes from `first` to twice that.
    void forkLevel(Tree& tree, size_t first, const std::vector<size_t>& features)
    {
        std::vector<Choice> choices(first);
        for (const size_t feature : features) {
            std::vector<std::array<Sum, binCount>> sums(first);
            const std::vector<uint8_t>& bins = columns_[feature].bins;
            for (size_t i = 0; i < bins.size(); ++i)
                sums[nodes_[i] - first][bins[i]].add({pulls_[i], 1});
            for (size_t node = 0; node < first; ++node)
                improve(choices[node], feature, sums[node]);
        }
        for (size_t node = 0; node < first; ++node) {
            if (const auto [gain, feature, bin] = choices[node]; gain > 0)
                tree.forks[first + node] = {static_cast<uint32_t>(feature),
                                            columns_[feature].edges[bin]};
        }
        for (size_t i = 0; i < nodes_.size(); ++i) {
            const Choice& choice = choices[nodes_[i] - first];
            nodes_[i] = 2 * nodes_[i] + (columns_[choice.feature].bins[i] > choice.bin ? 1 : 0);
        }
    }

    std::vector<Column> columns_;
    std::vector<float> misses_;
    std::vector<float> pulls_;
    std::vector<uint32_t> nodes_;
    float mostMiss_;
    uint32_t dice_ = 1;
};

BoostedTrees::BoostedTrees(const Examples& examples, double mostMiss, Progress& progress)
{
    if (examples.answers.empty())
        return;
    Grower grower(examples, mostMiss);
    for (size_t i = 0; i < treeCount; ++i) {
        progress.advance(0);
        trees_.push_back(grower.grow());
    }
}

double BoostedTrees::answerTo(std::span<const float> features) const
{
    // Several trees are walked in step, since each step waits for the one before it.
    constexpr size_t abreast = 8;
    static_assert(treeCount % abreast == 0);
    float sum = 0;
    for (size_t first = 0; first < trees_.size(); first += abreast) {
        std::array<size_t, abreast> nodes{};
        nodes.fill(1);
        for (size_t level = 0; level < depth; ++level) {
            for (size_t k = 0; k < abreast; ++k) {
                const Tree::Fork fork = trees_[first + k].forks[nodes[k]];
                nodes[k] = 2 * nodes[k] + (features[fork.feature] > fork.above ? 1 : 0);
            }
        }
        for (size_t k = 0; k < abreast; ++k)
            sum += trees_[first + k].leaves[nodes[k] - leafCount];
    }
    return sum;
}

} // namespace zigen
