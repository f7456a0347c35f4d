#include "core/splitting/whole_strokes.h"

#include "core/geometry/ink_guard.h"
#include "core/geometry/islands.h"
#include "core/spines/spine.h"
#include "core/splitting/junctions.h"
#include "core/splitting/stroke_turns.h"

namespace zigen {
namespace {

/// The weight is the width that this share of the strokes' length is within. In a Song face that is
/// the width of the verticals.
constexpr double shareWithinWeight = 0.75;
constexpr Ems weightSampleSpacing{0.05};
constexpr double mostWeightSamples = 20;
/// The cosine of the widest angle between the two sides of a stroke.
constexpr double cosineOfFacing = -0.9;
constexpr Ems lightestWeight{0.03};
constexpr Ems heaviestWeight{0.22};
constexpr Ems weightOfBlot{0.07};

/// A point this near to the line through its neighbours is on it.
constexpr Ems straightJoint{0.0001};
/// Strokes that have fused leave a concave corner of this angle at least.
constexpr double leastFork = radiansOf(30);
constexpr Ems overlapFlattening{0.001};

double weightOf(const CanonicalOutline& outline, Em em)
{
    std::vector<std::pair<double, double>> widths;
    double total = 0;
    for (const Chord& chord : outline.ink.chords()) {
        const Vector along = unit(chord.to - chord.from);
        const double length = distance(chord.from, chord.to);
        const int count =
            1 + static_cast<int>(std::min(length / (weightSampleSpacing * em), mostWeightSamples));
        for (int i = 0; i < count; ++i) {
            const auto hit = outline.ink.castRay(lerp(chord.from, chord.to, (i + 0.5) / count),
                                                 leftOf(along), heaviestWeight * em);
            if (hit && dot(unit(hit->chord->to - hit->chord->from), along) < cosineOfFacing) {
                widths.emplace_back(hit->distance, length / count);
                total += length / count;
            }
        }
    }
    std::ranges::sort(widths);
    double passed = 0;
    for (const auto& [width, length] : widths) {
        passed += length;
        if (passed >= shareWithinWeight * total)
            return std::max(width, lightestWeight * em);
    }
    return weightOfBlot * em;
}

/// An edge that was carried straight on leaves no point behind.
Contour withoutJoints(const Chain& ring, Em em)
{
    Chain chain;
    const auto add = [&](const Curve& curve) {
        if (!chain.empty() && chain.back().degree == 1 && curve.degree == 1 &&
            distanceToLineSegment(curve.start(), chain.back().start(), curve.end()) <
                straightJoint * em)
            chain.back().points[1] = curve.end();
        else
            chain.push_back(curve);
    };
    std::ranges::for_each(ring, add);
    while (chain.size() > 2) {
        const size_t count = chain.size();
        const Curve first = chain.front();
        chain.erase(chain.begin());
        add(first);
        if (chain.size() == count)
            break;
    }
    return contourOf(chain, true);
}

struct Parting {
    Outline strokes;
    /// How many have branches, and so are several strokes.
    int lumps = 0;
    /// The places on the edge of those.
    std::set<int> onLumps = {};
};

Parting partingOf(const CanonicalOutline& outline, const HiddenEdges& hidden, double weight, Em em,
                  const JunctionHints& hints)
{
    EdgeRings rings(outline);
    partAtJunctions(rings, hidden, weight, em, hints);
    partAtTurns(rings, hidden, weight, em);
    Parting parting;
    for (const std::vector<int>& ring : rings.rings()) {
        const Contour& stroke =
            parting.strokes.emplace_back(withoutJoints(rings.curvesOf(ring), em));
        const bool isConvex =
            std::ranges::none_of(ring, [&](int place) { return rings.turnAt(place) < -leastFork; });
        if (stroke.area() < 0 || (!isConvex && !findSpine(stroke, em))) {
            ++parting.lumps;
            parting.onLumps.insert(ring.begin(), ring.end());
        }
    }
    return parting;
}

} // namespace

Outline wholeStrokes(const Outline& outline, const Limits& limits, const Outline& likeness)
{
    const Ink guide(likeness, overlapFlattening * limits.em);
    const CanonicalOutline canonical = canonicalOutline(outline, inkOf(outline, limits), limits);
    const double weight = weightOf(canonical, limits.em);
    const InkGuard guard(outline, limits.em, Box::far);
    Outline strokes;
    // In a black face a hidden edge may pass over a sliver of white.
    for (const auto care : {HiddenEdges::Care::Usual, HiddenEdges::Care::Close}) {
        const HiddenEdges hidden(canonical.ink, weight, limits.em, care);
        Parting parting = partingOf(canonical, hidden, weight, limits.em, {{}, guide.chords()});
        if (parting.lumps > 0) {
            if (Parting again = partingOf(canonical, hidden, weight, limits.em,
                                          {parting.onLumps, guide.chords()});
                again.lumps < parting.lumps)
                parting = std::move(again);
        }
        strokes = std::move(parting.strokes);
        if (!guard.harmIn(strokes))
            break;
    }
    std::ranges::copy_if(outline, std::back_inserter(strokes), [](auto& c) { return !c.closed; });
    return strokes;
}

Outline strokesAsDrawn(const Outline& outline, const Limits& limits)
{
    if (!Ink(outline, overlapFlattening * limits.em).overlapsItself())
        return wholeStrokes(outline, limits);
    Outline strokes;
    for (const Outline& island : islandsOf(outline)) {
        const Outline split = wholeStrokes(island, limits);
        std::ranges::copy(split.size() == 1 && island.size() == 1 ? island : split,
                          std::back_inserter(strokes));
    }
    return strokes;
}

} // namespace zigen
