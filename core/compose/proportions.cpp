#include "core/compose/proportions.h"

namespace zigen {
namespace {

/// A constant, and eight for each part.
constexpr int traitTerms = 17;
constexpr int numbersInLayout = 16;
using Numbers = std::array<double, numbersInLayout>;

// In examples: how firmly the effect of a trait, and of one named part, is held to nothing.
constexpr double pullOnTrait = 1;
constexpr double pullOnPart = 0.4;
// These bring each trait to about the same range, so that one pull suits them all.
constexpr double densityFactor = 2;
constexpr double marginFactor = 6;
/// The edges that a line crosses in a middling part, and one more.
constexpr double middlingDensity = 6;

Numbers numbersOf(const Proportions::Layout& layout)
{
    Numbers numbers{};
    size_t next = 0;
    for (const Place& place : layout) {
        for (const Point corner : {place.box.min, place.box.max, place.core.min, place.core.max}) {
            numbers[next++] = corner.x;
            numbers[next++] = corner.y;
        }
    }
    return numbers;
}

/// The room that an enclosure usually leaves, in shares of its box. Examples correct it.
Box hollowOf(Structure structure)
{
    switch (structure) {
    case Structure::FromAbove:
        return {{0.24, 0.08}, {0.76, 0.7}};
    case Structure::FromBelow:
        return {{0.24, 0.24}, {0.76, 1}};
    case Structure::FromLeft:
        return {{0.24, 0.18}, {0.96, 0.8}};
    case Structure::FromRight:
        return {{0.04, 0.18}, {0.76, 0.8}};
    case Structure::FromUpperLeft:
        return {{0.28, 0}, {1, 0.66}};
    case Structure::FromUpperRight:
        return {{0.18, 0.14}, {0.66, 0.56}};
    case Structure::FromLowerLeft:
        return {{0.34, 0.2}, {0.98, 1}};
    case Structure::FromLowerRight:
        return {{0.02, 0.24}, {0.7, 1}};
    default:
        return {{0.2, 0.18}, {0.8, 0.82}};
    }
}

Proportions::Layout byDensity(Structure structure, const std::array<PartTraits, 2>& traits)
{
    std::array boxes{unitBox, hollowOf(structure)};
    if (!isEnclosure(structure)) {
        constexpr double halfGap = 0.015;
        const Axis axis = structure == Structure::LeftRight ? Axis::X : Axis::Y;
        // Each stroke needs white beside it, and so does a part with hardly any.
        const double first = traits[0].density[axis] + 1;
        const double share = first / (first + traits[1].density[axis] + 1);
        boxes[1] = unitBox;
        if (axis == Axis::X) {
            boxes[0].max.x = share - halfGap;
            boxes[1].min.x = share + halfGap;
        } else {
            boxes[0].min.y = 1 - share + halfGap;
            boxes[1].max.y = 1 - share - halfGap;
        }
    }
    Proportions::Layout layout;
    for (size_t i = 0; i < 2; ++i) {
        const Affine into = Affine::scaling(boxes[i].size().x, boxes[i].size().y);
        layout[i] = {
            boxes[i],
            {boxes[i].min + into(traits[i].lowMargin), boxes[i].max - into(traits[i].highMargin)}};
    }
    return layout;
}

} // namespace

Proportions::Proportions(Structure structure, const std::vector<Example>& examples)
    : structure_(structure), unknowns_(traitTerms)
{
    for (const Example& example : examples) {
        for (size_t i = 0; i < 2; ++i) {
            Seen& seen = seen_[i][example.pair.parts[i]];
            if (seen.count++ == 0)
                seen.unknown = unknowns_++;
        }
    }
    LeastSquares problem(unknowns_, numbersInLayout);
    for (int i = 0; i < unknowns_; ++i)
        problem.ask(std::array{LeastSquares::Term{i, 1}}, 0,
                    i < traitTerms ? pullOnTrait : pullOnPart);
    for (const Example& example : examples) {
        Numbers miss = numbersOf(example.layout);
        std::ranges::transform(miss, numbersOf(byDensity(structure, example.pair.traits)),
                               miss.begin(), std::minus());
        problem.ask(termsOf(example.pair), miss, example.weight);
    }
    solution_ = problem.solve();
}

std::vector<LeastSquares::Term> Proportions::termsOf(const PartPair& pair) const
{
    std::vector<LeastSquares::Term> terms{{0, 2}};
    for (const PartTraits& traits : pair.traits) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            for (const double value :
                 {densityFactor * std::log((traits.density[axis] + 1) / middlingDensity),
                  marginFactor * traits.lowMargin[axis], marginFactor * traits.highMargin[axis],
                  marginFactor * traits.slack[axis]})
                terms.push_back({static_cast<int>(terms.size()), value});
        }
    }
    for (size_t i = 0; i < 2; ++i) {
        if (const auto seen = seen_[i].constFind(pair.parts[i]); seen != seen_[i].cend())
            terms.push_back({seen->unknown, 1});
    }
    return terms;
}

Proportions::Layout Proportions::layOut(const PartPair& pair) const
{
    Numbers n = numbersOf(byDensity(structure_, pair.traits));
    for (const auto& [unknown, factor] : termsOf(pair)) {
        for (int i = 0; i < numbersInLayout; ++i)
            n[i] += factor * solution_[i * unknowns_ + unknown];
    }
    const auto boxAt = [&](size_t i) {
        return Box::spanning({n[i], n[i + 1]}, {n[i + 2], n[i + 3]});
    };
    return {{{boxAt(0), boxAt(4)}, {boxAt(8), boxAt(12)}}};
}

size_t Proportions::examplesFor(const PartPair& pair) const
{
    return seen_[0].value(pair.parts[0]).count + seen_[1].value(pair.parts[1]).count;
}

} // namespace zigen
