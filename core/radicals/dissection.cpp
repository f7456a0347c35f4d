#include "core/radicals/dissection.h"

#include "core/geometry/ink.h"
#include "core/radicals/cut_ends.h"

#include <numbers>

#include <map>
#include <set>

namespace zigen {
namespace {

std::vector<Chain> chainsOf(const Outline& outline)
{
    std::vector<Chain> chains;
    std::ranges::transform(outline, std::back_inserter(chains), chainOf);
    return chains;
}

/// Anticlockwise, from 0 to a full turn.
double angleFrom(Vector from, Vector to)
{
    const double angle = std::atan2(cross(from, to), dot(from, to));
    return angle < 0 ? angle + 2 * std::numbers::pi : angle;
}

// In units of `Cut::cost`.
constexpr double costOfAnyCut = 0.6;
/// With this, a cut across a stroke of a twentieth of the em costs 1.
constexpr double cutCostPerEm = 8;
/// A fragment with no edge of its own is the middle of a crossing, and parts seldom cross.
constexpr double crossingCutFactor = 2.5;

} // namespace

Dissection::Dissection(Outline outline, Em em, bool mayCut) : outline_(std::move(outline)), em_(em)
{

    const std::vector<Chain> chains = chainsOf(outline_);
    const std::vector<int> islands = islandNumbers(outline_);
    if (!(mayCut && build(chains, islands, findJoints(outline_, chains, islands, em))) &&
        !build(chains, islands, {})) {
        fragments_.resize(1);
        for (Arc& arc : arcs_)
            arc.fragment = 0;
    }
    measure(chains, islands);
}

bool Dissection::build(const std::vector<Chain>& chains, const std::vector<int>& islands,
                       const std::vector<Joint>& joints)
{
    arcs_.clear();
    cuts_.clear();
    std::vector<std::set<int>> corners(chains.size());
    for (const Joint& joint : joints) {
        const Point middle = lerp(chains[joint.from.contour][joint.from.curve].start(),
                                  chains[joint.to.contour][joint.to.curve].start(), 0.5);
        cuts_.push_back({joint, Point{} + (middle - Point{}) * em_.thousandthsPerUnit()});
        corners[joint.from.contour].insert(joint.from.curve);
        corners[joint.to.contour].insert(joint.to.curve);
    }
    for (int c = 0; c < std::ssize(chains); ++c) {
        if (corners[c].empty())
            corners[c].insert(0);
        const int wrapped = *corners[c].begin() + static_cast<int>(chains[c].size());
        for (auto at = corners[c].begin(); at != corners[c].end(); ++at) {
            const int end = std::next(at) == corners[c].end() ? wrapped : *std::next(at);
            arcs_.push_back({{c, *at}, end - *at});
        }
    }
    linkEdges(chains);
    return findFragments(chains, islands);
}

void Dissection::linkEdges(const std::vector<Chain>& chains)
{
    const int arcCount = static_cast<int>(arcs_.size());
    next_.assign(arcs_.size() + 2 * cuts_.size(), 0);
    std::map<Corner, std::vector<int>> leaving;
    for (int i = 0; i < std::ssize(cuts_); ++i) {
        leaving[cuts_[i].joint.from].push_back(arcCount + 2 * i);
        leaving[cuts_[i].joint.to].push_back(arcCount + 2 * i + 1);
    }
    for (int arc = 0; arc < arcCount; ++arc) {
        const Corner end{arcs_[arc].start.contour,
                         (arcs_[arc].start.curve + arcs_[arc].curves) %
                             static_cast<int>(chains[arcs_[arc].start.contour].size())};
        const Vector out = startDirection(chains[end.contour][end.curve]);
        std::vector<int>& fan = leaving[end];
        std::ranges::sort(fan, std::greater(), [&](int edge) {
            return angleFrom(out, startDirection(curvesOf(edge, chains).front()));
        });
        // Whatever arrives at the corner leaves it by the sharpest turn to the left.
        int arriving = arc;
        for (const int edge : fan) {
            next_[arriving] = edge;
            arriving = twinOf(edge);
        }
        next_[arriving] =
            static_cast<int>(std::ranges::lower_bound(arcs_, end, {}, &Arc::start) - arcs_.begin());
    }
}

bool Dissection::findFragments(const std::vector<Chain>& chains, const std::vector<int>& islands)
{
    // Each ring of edges is the outside of a fragment, or a hole in one.
    std::vector<int> ringOf(next_.size(), -1);
    Outline rings;
    for (int first = 0; first < std::ssize(next_); ++first) {
        Chain ring;
        for (int edge = first; ringOf[edge] < 0; edge = next_[edge]) {
            ringOf[edge] = static_cast<int>(rings.size());
            std::ranges::copy(curvesOf(edge, chains), std::back_inserter(ring));
        }
        if (!ring.empty())
            rings.push_back(contourOf(ring, true));
    }
    const std::vector<int> owners = cuts_.empty() ? islands : islandNumbers(rings);
    std::map<int, int> numbers;
    for (int edge = 0; edge < std::ssize(next_); ++edge) {
        fragmentOf(edge) =
            numbers.emplace(owners[ringOf[edge]], static_cast<int>(numbers.size())).first->second;
    }
    fragments_.resize(numbers.size());
    return fragments_.size() <= mostFragments;
}

void Dissection::measure(const std::vector<Chain>& chains, const std::vector<int>& islands)
{
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) {
        std::vector<EdgeSample>& edge = fragments_[arcs_[arc].fragment].edge;
        const size_t first = edge.size();
        for (const Curve& curve : curvesOf(arc, chains))
            sampleEdge(curve, em_, edge);
        if (outline_[islands[arcs_[arc].start.contour]].area() < 0) {
            for (EdgeSample& sample : std::span(edge).subspan(first))
                sample.direction ^= 0x80;
        }
    }
    for (Fragment& fragment : fragments_) {
        fragment.edge.shrink_to_fit();
        for (const EdgeSample& sample : fragment.edge) {
            fragment.box.add(Point{1.0 * sample.x, 1.0 * sample.y});
            fragment.length += sample.length;
        }
    }
    for (int i = 0; i < std::ssize(cuts_); ++i) {
        Cut& cut = cuts_[i];
        const Curve line = curvesOf(static_cast<int>(arcs_.size()) + 2 * i, chains).front();
        cut.cost = costOfAnyCut + cutCostPerEm * distance(line.start(), line.end()) / em_.units();
        if (fragments_[cut.sides[0]].edge.empty() || fragments_[cut.sides[1]].edge.empty())
            cut.cost *= crossingCutFactor;
    }
}

int Dissection::twinOf(int edge) const
{
    const int arcCount = static_cast<int>(arcs_.size());
    return arcCount + ((edge - arcCount) ^ 1);
}

int& Dissection::fragmentOf(int edge)
{
    const size_t half = edge - arcs_.size();
    return isCut(edge) ? cuts_[half / 2].sides[half % 2] : arcs_[edge].fragment;
}

int Dissection::fragmentOf(int edge) const
{
    const size_t half = edge - arcs_.size();
    return isCut(edge) ? cuts_[half / 2].sides[half % 2] : arcs_[edge].fragment;
}

Chain Dissection::curvesOf(int edge, const std::vector<Chain>& chains) const
{
    if (isCut(edge)) {
        const size_t half = edge - arcs_.size();
        const Joint& joint = cuts_[half / 2].joint;
        const Point from = chains[joint.from.contour][joint.from.curve].start();
        const Point to = chains[joint.to.contour][joint.to.curve].start();
        return {half % 2 == 0 ? Curve{1, {from, to}} : Curve{1, {to, from}}};
    }
    const Arc& arc = arcs_[edge];
    const Chain& chain = chains[arc.start.contour];
    Chain curves;
    for (int i = 0; i < arc.curves; ++i)
        curves.push_back(chain[(arc.start.curve + i) % chain.size()]);
    return curves;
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
            for (const Cut& cut : cuts_) {
                const auto [a, b] = cut.sides;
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

LiftedPart Dissection::lift(const FragmentSet& set) const
{
    const auto isBorder = [&](int edge) {
        return set[fragmentOf(edge)] && !(isCut(edge) && set[fragmentOf(twinOf(edge))]);
    };
    const std::vector<Chain> chains = chainsOf(outline_);
    std::optional<Ink> ink;
    LiftedPart part;
    std::vector<bool> seen(next_.size());
    for (int first = 0; first < std::ssize(arcs_); ++first) {
        Chain ring;
        std::vector<size_t> cuts;
        for (int edge = first; !seen[edge] && isBorder(edge);) {
            seen[edge] = true;
            if (isCut(edge))
                cuts.push_back(ring.size());
            std::ranges::copy(curvesOf(edge, chains), std::back_inserter(ring));
            for (edge = next_[edge]; isCut(edge) && set[fragmentOf(twinOf(edge))];)
                edge = next_[twinOf(edge)];
        }
        if (!cuts.empty()) {
            for (const size_t cut : cuts)
                part.cuts.push_back(ring[cut].at(0.5));
            if (!ink)
                ink.emplace(outline_, partFlattening * em_);
            part.outline.push_back(withFinishedCuts(std::move(ring), cuts, *ink, em_));
        } else if (!ring.empty()) {
            part.outline.push_back(outline_[arcs_[first].start.contour]);
        }
    }
    return part;
}

} // namespace zigen
