#include "core/radicals/splitting.h"

#include "core/radicals/min_cut.h"

#include <unordered_set>

namespace zigen {
namespace {

// What speaks against a split, in units of `unlikeness`, so that the two can be added.
/// For each unit of `Joint::cost`: a cut through one stroke weighs less than two drawings differ
/// by.
constexpr double strainOfCut = 0.018;
/// For each share of the whole's size by which the second part passes a wall of the first.
constexpr double strainOfStraying = 0.2;
/// It counts as passing from this share short of the wall, since a part seldom reaches it.
constexpr double wallMargin = 0.05;
/// For each share of the whole's size by which the parts' boxes overlap. A gap is a merit, up to
/// the share `widestRewardedGap`.
constexpr double strainOfOverlap = 0.07;
constexpr double widestRewardedGap = 0.1;
/// For each share of the whole's edge that an enclosure has inside what it holds.
constexpr double strainOfIntrusion = 0.3;
/// For the square of the share by which a part's edge misses what its strokes would give it.
constexpr double strainOfProportion = 0.6;
/// Added to each part's count of strokes, since the strokes of a simple part are longer.
constexpr double strokesOfAnyPart = 1.5;

/// The sides on which the first part bounds the second.
struct Walls {
    bool left = false;
    bool right = false;
    bool top = false;
    bool bottom = false;
};

Walls wallsOf(Structure structure)
{
    using enum Structure;
    const auto among = [&](std::initializer_list<Structure> those) {
        return structure == Surround || std::ranges::find(those, structure) != those.end();
    };
    return {among({LeftRight, FromAbove, FromBelow, FromLeft, FromUpperLeft, FromLowerLeft}),
            among({FromAbove, FromBelow, FromRight, FromUpperRight, FromLowerRight}),
            among({TopBottom, FromAbove, FromLeft, FromRight, FromUpperLeft, FromUpperRight}),
            among({FromBelow, FromLeft, FromRight, FromLowerLeft, FromLowerRight})};
}

/// Places where the second part may be. The walls are tried at these shares of the box, in steps of
/// about a stroke and its white.
std::vector<Box> roomsIn(const Box& box, Structure structure)
{
    const Walls walls = wallsOf(structure);
    const auto depths = [&](bool near, bool far) -> std::vector<double> {
        if (!near && !far)
            return {0};
        if (!isEnclosure(structure))
            return {0.08, 0.15, 0.22, 0.29, 0.36, 0.43, 0.5, 0.57, 0.64, 0.71, 0.78, 0.85, 0.92};
        return near && far ? std::vector{0.1, 0.18, 0.28} : std::vector{0.12, 0.24, 0.36, 0.5};
    };
    std::vector<Box> rooms;
    for (const double x : depths(walls.left, walls.right)) {
        for (const double y : depths(walls.top, walls.bottom)) {
            const Vector wall{x * box.size().x, y * box.size().y};
            rooms.push_back({{walls.left ? box.min.x + wall.x : -Box::far,
                              walls.bottom ? box.min.y + wall.y : -Box::far},
                             {walls.right ? box.max.x - wall.x : Box::far,
                              walls.top ? box.max.y - wall.y : Box::far}});
        }
    }
    return rooms;
}

/// How much edge a fragment has outside a room, less how much inside. What is near a wall counts
/// for little.
double edgeOutside(const Dissection::Fragment& fragment, const Box& room)
{
    // In thousandths of the em: about a stroke's width.
    constexpr double sureAt = 80;
    double sum = 0;
    for (const EdgeSample& sample : fragment.edge) {
        const double outside = std::max({room.min.x - sample.x, sample.x - room.max.x,
                                         room.min.y - sample.y, sample.y - room.max.y});
        sum += sample.length * std::clamp(outside / sureAt, -1.0, 1.0);
    }
    return sum;
}

std::optional<double> unlikenessTo(const std::vector<const Signature*>& examples,
                                   const Dissection& dissection, const FragmentSet& set)
{
    if (examples.empty())
        return std::nullopt;
    const Signature signature = dissection.signatureOf(set);
    double nearest = 1;
    double second = 1;
    for (const Signature* example : examples) {
        const double each = unlikeness(signature, *example);
        second = std::min(second, std::max(nearest, each));
        nearest = std::min(nearest, each);
    }
    // One example may have been split wrongly itself.
    return examples.size() > 2 ? (nearest + second) / 2 : nearest;
}

class SplitSearch {
public:
    SplitSearch(const Dissection& dissection, const FragmentSet& whole, Structure structure,
                const std::array<ExpectedPart, 2>& expected)
        : dissection_(dissection), whole_(whole), structure_(structure), expected_(expected),
          size_(dissection.boxOf(whole).grown(1).size()), length_(dissection.lengthOf(whole))
    {
    }

    const std::optional<Split>& best() const { return best_; }

    void consider(const FragmentSet& first)
    {
        if (!tried_.insert(first).second)
            return;
        const std::array sets{first, whole_ & ~first};
        const std::array boxes{dissection_.boxOf(sets[0]), dissection_.boxOf(sets[1])};
        if (boxes[0].isEmpty() || boxes[1].isEmpty())
            return;
        Split split{first,
                    {},
                    cutStrain(first) + placeStrain(boxes) + shareStrain(first) +
                        intrusionStrain(first, boxes[1])};
        double leastCost = split.strain;
        for (size_t side = 0; side < 2; ++side) {
            if (best_ && leastCost >= best_->cost())
                return;
            split.unlikeness[side] =
                unlikenessTo(expected_[side].examples, dissection_, sets[side]);
            leastCost += split.unlikeness[side].value_or(0);
        }
        if (!best_ || split.cost() < best_->cost())
            best_ = split;
    }

    /// Tries moving each connected piece, and each fragment that lies at a cut.
    void considerNeighbours(const FragmentSet& first)
    {
        for (const FragmentSet& side : {first, whole_ & ~first}) {
            for (const FragmentSet& piece : dissection_.connectedPieces(side))
                consider(first ^ piece);
        }
        for (const Dissection::Joint& joint : dissection_.joints()) {
            if (parts(joint, first)) {
                consider(FragmentSet(first).flip(joint.sides[0]));
                consider(FragmentSet(first).flip(joint.sides[1]));
            }
        }
    }

private:
    bool parts(const Dissection::Joint& joint, const FragmentSet& first) const
    {
        const auto [a, b] = joint.sides;
        return whole_[a] && whole_[b] && first[a] != first[b];
    }

    double cutStrain(const FragmentSet& first) const
    {
        double cost = 0;
        for (const Dissection::Joint& joint : dissection_.joints())
            cost += parts(joint, first) ? joint.cost : 0;
        return strainOfCut * cost;
    }

    double placeStrain(const std::array<Box, 2>& boxes) const
    {
        const auto& [first, second] = boxes;
        const Walls walls = wallsOf(structure_);
        // Beyond each wall of the first part, the second has no business.
        const auto beyond = [](bool wall, double by) {
            return wall ? std::max(0.0, by + wallMargin) : 0;
        };
        const double astray = beyond(walls.left, (first.min.x - second.min.x) / size_.x) +
                              beyond(walls.right, (second.max.x - first.max.x) / size_.x) +
                              beyond(walls.bottom, (first.min.y - second.min.y) / size_.y) +
                              beyond(walls.top, (second.max.y - first.max.y) / size_.y);
        if (isEnclosure(structure_))
            return strainOfStraying * astray;
        const double overlap = walls.left ? (first.max.x - second.min.x) / size_.x
                                          : (second.max.y - first.min.y) / size_.y;
        return strainOfStraying * astray + strainOfOverlap * std::max(overlap, -widestRewardedGap);
    }

    /// An enclosure has little of its edge inside the box of what it holds.
    double intrusionStrain(const FragmentSet& first, const Box& inner) const
    {
        double inside = 0;
        const auto& fragments = dissection_.fragments();
        for (size_t i = 0; i < fragments.size() && isEnclosure(structure_); ++i) {
            if (!first[i] || !fragments[i].box.intersects(inner))
                continue;
            for (const EdgeSample& sample : fragments[i].edge)
                inside += inner.contains({1.0 * sample.x, 1.0 * sample.y}) ? sample.length : 0;
        }
        return strainOfIntrusion * inside / length_;
    }

    double shareStrain(const FragmentSet& first) const
    {
        if (expected_[0].strokes == 0 || expected_[1].strokes == 0 || isEnclosure(structure_))
            return 0;
        const double byStrokes =
            (expected_[0].strokes + strokesOfAnyPart) /
            (expected_[0].strokes + expected_[1].strokes + 2 * strokesOfAnyPart);
        const double miss = dissection_.lengthOf(first) / length_ - byStrokes;
        return strainOfProportion * miss * miss;
    }

    const Dissection& dissection_;
    FragmentSet whole_;
    Structure structure_;
    const std::array<ExpectedPart, 2>& expected_;
    Vector size_;
    double length_;
    std::unordered_set<FragmentSet> tried_;
    std::optional<Split> best_;
};

} // namespace

double Split::cost() const
{
    return strain + unlikeness[0].value_or(0) + unlikeness[1].value_or(0);
}

std::vector<FragmentSet> likelySplits(const Dissection& dissection, const FragmentSet& whole,
                                      Structure structure)
{
    std::vector<FragmentSet> splits;
    std::vector<double> gains(dissection.fragments().size());
    for (const Box& room : roomsIn(dissection.boxOf(whole), structure)) {
        for (size_t i = 0; i < gains.size(); ++i)
            gains[i] = whole[i] ? edgeOutside(dissection.fragments()[i], room) : 0;
        // The price of a cut, in thousandths of the em of edge on the wrong side: none may be made,
        // one that frees a stroke, and one that frees a dot.
        for (const double price : {1e5, 300.0, 70.0}) {
            const FragmentSet first = bestSubset(dissection, whole, gains, price);
            if (first.any() && first != whole && std::ranges::find(splits, first) == splits.end())
                splits.push_back(first);
        }
    }
    return splits;
}

std::optional<Split> bestSplit(const Dissection& dissection, const FragmentSet& whole,
                               Structure structure, const std::array<ExpectedPart, 2>& expected,
                               const std::vector<FragmentSet>& starts)
{
    SplitSearch search(dissection, whole, structure, expected);
    for (const FragmentSet& start : starts)
        search.consider(start);
    for (FragmentSet last; search.best() && search.best()->first != last;) {
        last = search.best()->first;
        search.considerNeighbours(last);
    }
    return search.best();
}

} // namespace zigen
