#include "core/analysis/canonical_outline.h"

#include "core/analysis/contour_reduction.h"
#include "core/geometry/overlap.h"

namespace zigen {
namespace {

constexpr Ems unionTolerance{0.0001};

/// The contours of the ink's boundary, each with the ink on its left.
std::vector<Chain> boundaryOf(const Outline& outline, const Ink& ink, const Limits& limits)
{
    std::vector<Chain> chains;
    if (ink.touchesItself()) {
        for (const Contour& contour : withoutOverlap(outline, unionTolerance * limits.em)) {
            if (contour.closed)
                chains.push_back(chainOf(contour));
        }
        return chains;
    }
    for (auto chord = ink.chords().begin(); chord != ink.chords().end();) {
        const int index = chord->contour;
        const Vector aside = leftOf(unit(chord->to - chord->from)) * (Ems(1e-6) * limits.em);
        const Point middle = lerp(chord->from, chord->to, 0.5);
        const bool inkOnLeft = ink.contains(middle + aside);
        if (inkOnLeft != ink.contains(middle - aside)) {
            Contour contour = outline[index];
            if (!inkOnLeft)
                contour.reverse();
            chains.push_back(chainOf(contour));
        }
        while (chord != ink.chords().end() && chord->contour == index)
            ++chord;
    }
    return chains;
}

} // namespace

CanonicalOutline canonicalOutline(const Outline& outline, const Ink& ink, const Limits& limits)
{
    const double tolerance = limits.strokes.units(limits.strokes.flattening);
    std::vector<Link> links;
    std::vector<Curve> curves;
    std::vector<Chord> chords;
    int contour = 0;
    for (const Chain& chain : boundaryOf(outline, ink, limits)) {
        const auto [reduced, pieces] = reduceContour(chain, limits);
        const int count = static_cast<int>(reduced.size());
        const int first = static_cast<int>(links.size());
        for (int i = 0; i < count; ++i) {
            Link link = reduced[i];
            for (const Curve& curve : std::span(pieces).subspan(link.firstCurve, link.curveCount)) {
                const int steps = curve.chordCount(tolerance);
                Point from = curve.start();
                for (int k = 1; k <= steps; ++k) {
                    const Point to = k == steps ? curve.end() : curve.at(1.0 * k / steps);
                    chords.push_back({std::exchange(from, to), to, contour, first + i});
                }
            }
            link.contour = contour;
            link.previous = first + (i + count - 1) % count;
            link.next = first + (i + 1) % count;
            link.firstCurve += static_cast<int>(curves.size());
            links.push_back(link);
        }
        std::ranges::copy(pieces, std::back_inserter(curves));
        contour += count > 0 ? 1 : 0;
    }
    return {std::move(links), std::move(curves), Ink(std::move(chords), tolerance)};
}

bool runsAlong(const Link& link, Axis along, const Limits& limits)
{
    constexpr double leastAspect = 4;
    const double length = std::abs((link.to - link.from)[along]);
    const double breadth = std::abs((link.to - link.from)[otherAxis(along)]) + link.bulge;
    return breadth * leastAspect < length &&
           breadth <= std::max(limits.epsilon, limits.strokes.flatSlope * length);
}

} // namespace zigen
