#include "core/radicals/dissection.h"

#include "core/geometry/contour_places.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

// In units of `Joint::cost`.
constexpr double costOfAnyJoint = 0.6;
/// With this, a stroke of a twentieth of the em that ends on another costs 1.
constexpr double jointCostPerEm = 8;
/// Parts seldom cross, and seldom share an edge as the two halves of a turn do.
constexpr double crossingFactor = 5;
constexpr double flushFactor = 3;

constexpr Ems jointSpacing{0.012};
/// An edge is hidden if there is ink so far outside it.
constexpr Ems hidingDepth{0.002};

/// How one fragment's edge lies in another's ink.
struct Cover {
    double length = 0;
    /// The same for the edge that the two share.
    double flushLength = 0;
    int stretches = 0;
    Box box;
};

Cover coverOf(const Contour& contour, const Ink& other, const Box& near, Em em)
{
    Cover cover;
    const std::vector<ContourPlace> places =
        placesRound(contour, jointSpacing * em, partFlattening * em);
    std::vector<bool> isCovered(places.size());
    Point to = places.empty() ? Point() : places.front().on(contour);
    for (size_t i = 0; i < places.size(); ++i) {
        const Point from = std::exchange(to, places[(i + 1) % places.size()].on(contour));
        const Point middle = lerp(from, to, 0.5);
        if (!near.contains(middle))
            continue;
        const Vector outwards = unit(Vector{to.y - from.y, from.x - to.x}) * (hidingDepth * em);
        isCovered[i] = other.contains(middle + outwards);
        if (isCovered[i]) {
            cover.length += distance(from, to);
            cover.box.add(middle);
        } else if (other.contains(middle - outwards)) {
            cover.flushLength += distance(from, to);
        }
    }
    for (size_t i = 0; i < places.size(); ++i)
        cover.stretches += isCovered[i] && !isCovered[(i + 1) % places.size()] ? 1 : 0;
    return cover;
}

} // namespace

Dissection::Dissection(Outline outline, Em em, const Limits* limits) : outline_(std::move(outline))
{
    if (limits && pointCount(outline_) <= mostSplitPoints) {
        if (Outline strokes = strokesAsDrawn(outline_, *limits); strokes.size() <= mostFragments)
            outline_ = std::move(strokes);
    }
    const std::vector<int> islands = islandNumbers(outline_);
    std::map<int, Fragment> byIsland;
    const bool isOne = std::set(islands.begin(), islands.end()).size() > mostFragments;
    for (int c = 0; c < std::ssize(outline_); ++c)
        byIsland[isOne ? 0 : islands[c]].contours.push_back(c);
    for (auto& entry : byIsland)
        fragments_.push_back(std::move(entry.second));
    measureEdges(islands, em);
    findJoints(em);
}

void Dissection::measureEdges(const std::vector<int>& islands, Em em)
{
    const Ink ink(outline_, partFlattening * em);
    for (Fragment& fragment : fragments_) {
        for (const int contour : fragment.contours) {
            const size_t first = fragment.edge.size();
            for (const Curve& curve : chainOf(outline_[contour]))
                sampleEdge(curve, em, fragment.edge);
            if (outline_[islands[contour]].area() < 0) {
                for (EdgeSample& sample : std::span(fragment.edge).subspan(first))
                    sample.direction ^= 0x80;
            }
        }
        std::erase_if(fragment.edge, [&](const EdgeSample& sample) {
            // A sample is rounded, and is a chord that may lie inside its own curve.
            constexpr double depth = 5;
            const double angle = sample.direction * std::numbers::pi / 128;
            const Vector outside{sample.x + depth * std::sin(angle),
                                 sample.y - depth * std::cos(angle)};
            return ink.contains(Point() + outside * (1 / em.thousandthsPerUnit()));
        });
        fragment.edge.shrink_to_fit();
        for (const EdgeSample& sample : fragment.edge) {
            fragment.box.add(Point{1.0 * sample.x, 1.0 * sample.y});
            fragment.length += sample.length;
        }
    }
}

void Dissection::findJoints(Em em)
{
    std::vector<Box> boxes;
    std::vector<Ink> inks;
    for (size_t i = 0; i < fragments_.size(); ++i) {
        const Outline fragment = lift(FragmentSet().set(i));
        boxes.push_back(bounds(fragment).grown(hidingDepth * em));
        inks.emplace_back(fragment, partFlattening * em);
    }
    const auto coverBy = [&](int own, int other) {
        return coverOf(outline_[fragments_[own].contours.front()], inks[other], boxes[other], em);
    };
    for (int a = 0; a < std::ssize(fragments_); ++a) {
        for (int b = 0; b < a; ++b) {
            if (!boxes[a].intersects(boxes[b]))
                continue;
            const Cover one = coverBy(a, b);
            const Cover other = coverBy(b, a);
            Box box = one.box;
            box.add(other.box);
            if (box.isEmpty())
                continue;
            const double width = std::min(one.length, other.length) / em.units();
            const bool crosses = one.stretches > 1 && other.stretches > 1;
            const bool isFlush = std::max(one.flushLength, other.flushLength) > jointSpacing * em;
            joints_.push_back({Point() + (box.centre() - Point()) * em.thousandthsPerUnit(),
                               {a, b},
                               crosses ? crossingFactor
                                       : (costOfAnyJoint + jointCostPerEm * width) *
                                             (isFlush ? flushFactor : 1)});
        }
    }
}

FragmentSet Dissection::all() const
{
    return ~FragmentSet() >> (mostFragments - fragments_.size());
}

Box Dissection::boxOf(const FragmentSet& set) const
{
    Box box;
    for (size_t i = 0; i < fragments_.size(); ++i) {
        if (set[i])
            box.add(fragments_[i].box);
    }
    return box;
}

double Dissection::lengthOf(const FragmentSet& set) const
{
    double length = 0;
    for (size_t i = 0; i < fragments_.size(); ++i)
        length += set[i] ? fragments_[i].length : 0;
    return length;
}

Signature Dissection::signatureOf(const FragmentSet& set) const
{
    std::vector<std::span<const EdgeSample>> pieces;
    pieces.reserve(fragments_.size());
    for (size_t i = 0; i < fragments_.size(); ++i) {
        if (set[i])
            pieces.emplace_back(fragments_[i].edge);
    }
    return {pieces, boxOf(set)};
}

std::vector<FragmentSet> Dissection::connectedPieces(const FragmentSet& set) const
{
    std::vector<FragmentSet> pieces;
    FragmentSet left = set;
    for (size_t seed = 0; seed < fragments_.size(); ++seed) {
        if (!left[seed])
            continue;
        FragmentSet& piece = pieces.emplace_back().set(seed);
        for (bool grew = true; std::exchange(grew, false);) {
            for (const Joint& joint : joints_) {
                const auto [a, b] = joint.sides;
                if (set[a] && set[b] && piece[a] != piece[b]) {
                    piece.set(a).set(b);
                    grew = true;
                }
            }
        }
        left &= ~piece;
    }
    return pieces;
}

Outline Dissection::lift(const FragmentSet& set) const
{
    Outline part;
    for (size_t i = 0; i < fragments_.size(); ++i) {
        for (size_t k = 0; set[i] && k < fragments_[i].contours.size(); ++k)
            part.push_back(outline_[fragments_[i].contours[k]]);
    }
    return part;
}

} // namespace zigen
