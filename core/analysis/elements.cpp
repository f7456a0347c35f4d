#include "core/analysis/elements.h"

namespace zigen {
namespace {

/// The two extremes of a bow may be this many of its widths apart along it, as under a slanted
/// stress.
constexpr double bowSkew = 0.75;
// A ladder's rungs are equal within these shares, or within epsilon.
constexpr double rungWidthTolerance = 0.15;
constexpr double rungGapTolerance = 0.12;
/// Of the longer of two rungs, this much lies beside the other.
constexpr double leastRungOverlap = 0.55;

Element straightElement(const SlopedStem& stem, const StemFindings& found,
                        const CanonicalOutline& outline)
{
    std::set<int> contours;
    for (const int edge : stem.edges) {
        for (const int link : found.edges[edge].links)
            contours.insert(outline.links[link].contour);
    }
    return {stem.slope == Slope::Vertical     ? ElementKind::Stem
            : stem.slope == Slope::Horizontal ? ElementKind::Bar
                                              : ElementKind::Slant,
            stem.width,
            {stem.corners.begin(), stem.corners.end()},
            static_cast<int>(contours.size())};
}

/// What lies across the ink from an extreme on `axis`. Each is found from its concave side, so
/// once.
std::optional<Element> curvedElement(const CanonicalOutline& outline,
                                     const std::vector<PointClasses>& classes, int point, Axis axis,
                                     const Limits& limits)
{
    const Link& link = outline.links[point];
    const Axis along = otherAxis(axis);
    Vector intoInk;
    intoInk[axis] = std::copysign(1, leftOf(link.leaves)[axis]);
    if (dot(link.to - link.from, intoInk) > 0)
        return std::nullopt;
    const auto hit = outline.ink.castRay(link.from, intoInk,
                                         std::max(limits.widestHorizontal, limits.widestVertical));
    if (!hit)
        return std::nullopt;
    const Link& opposite = outline.links[hit->chord->segment];
    const int contours = opposite.contour == link.contour ? 1 : 2;
    const PointClass extreme = axis == Axis::X ? PointClass::VExtreme : PointClass::HExtreme;
    for (const int end : {hit->chord->segment, opposite.next}) {
        const Link& other = outline.links[end];
        const Vector apart = other.from - link.from;
        if (classes[end].testFlag(extreme) && dot(other.to - other.from, intoInk) < 0 &&
            std::abs(apart[along]) <= std::max(limits.epsilon, bowSkew * hit->distance))
            return Element{axis == Axis::X ? ElementKind::Bow : ElementKind::Arc,
                           std::abs(apart[axis]),
                           {link.from, other.from},
                           contours};
    }
    if (!runsAlong(opposite, along, limits))
        return std::nullopt;
    return Element{axis == Axis::X ? ElementKind::CurveStem : ElementKind::CurveBar,
                   hit->distance,
                   {link.from, link.from + intoInk * hit->distance},
                   contours};
}

struct Rung {
    int element = 0;
    double width = 0;
    double level = 0;
    Span extent;
    /// The nearest rung beyond it that is like it, or -1.
    int next = -1;
};

std::vector<Rung> rungsOf(const std::vector<Element>& elements, Axis axis, const Limits& limits)
{
    std::vector<Rung> rungs;
    for (int i = 0; i < std::ssize(elements); ++i) {
        if (elements[i].kind != (axis == Axis::X ? ElementKind::Stem : ElementKind::Bar))
            continue;
        Box box;
        for (const Point corner : elements[i].corners)
            box.add(corner);
        rungs.push_back({i,
                         elements[i].width,
                         box.centre()[axis],
                         {box.min[otherAxis(axis)], box.max[otherAxis(axis)]}});
    }
    std::ranges::stable_sort(rungs, {}, &Rung::level);
    for (auto a = rungs.begin(); a != rungs.end(); ++a) {
        const auto overlap = [&](const Rung& b) { return a->extent.overlap(b.extent).length(); };
        const auto b = std::find_if(a + 1, rungs.end(), [&](const Rung& other) {
            return overlap(other) > std::min(a->extent.length(), other.extent.length()) / 2;
        });
        if (b != rungs.end() &&
            overlap(*b) >= leastRungOverlap * std::max(a->extent.length(), b->extent.length()) &&
            std::abs(a->width - b->width) <=
                std::max(limits.epsilon, rungWidthTolerance * a->width))
            a->next = static_cast<int>(b - rungs.begin());
    }
    return rungs;
}

void addLadders(std::vector<Element>& elements, Axis axis, const Limits& limits)
{
    const std::vector<Rung> rungs = rungsOf(elements, axis, limits);
    const auto gapAfter = [&](int i) { return rungs[rungs[i].next].level - rungs[i].level; };
    std::vector<bool> climbed(rungs.size());
    for (int foot = 0; foot < std::ssize(rungs); ++foot) {
        std::vector<int> run{foot};
        while (!climbed[run.back()] && rungs[run.back()].next >= 0 &&
               std::abs(gapAfter(run.back()) - gapAfter(foot)) <=
                   std::max(limits.epsilon, rungGapTolerance * gapAfter(foot)))
            run.push_back(rungs[run.back()].next);
        if (run.size() < 3)
            continue;
        Element ladder{axis == Axis::X ? ElementKind::StemLadder : ElementKind::BarLadder, 0, {}};
        Box box;
        for (const int i : run) {
            climbed[i] = i != run.back();
            const Element& rung = elements[rungs[i].element];
            ladder.rungs.push_back(rungs[i].element);
            ladder.width += rung.width / static_cast<double>(run.size());
            ladder.contours = std::max(ladder.contours, rung.contours);
            for (const Point corner : rung.corners)
                box.add(corner);
        }
        for (const ContourPoint& corner : rectangleContour(box).points)
            ladder.corners.push_back(corner.at);
        elements.push_back(std::move(ladder));
    }
}

} // namespace

std::vector<Element> findElements(const CanonicalOutline& outline,
                                  const std::vector<PointClasses>& classes,
                                  const StemFindings& stems, const Limits& limits)
{
    std::vector<Element> elements;
    for (const SlopedStem& stem : stems.stems) {
        if (stem.black)
            elements.push_back(straightElement(stem, stems, outline));
    }
    for (int point = 0; point < std::ssize(classes); ++point) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (!classes[point].testFlag(axis == Axis::X ? PointClass::VExtreme
                                                         : PointClass::HExtreme))
                continue;
            if (auto element = curvedElement(outline, classes, point, axis, limits))
                elements.push_back(std::move(*element));
        }
    }
    for (const Axis axis : {Axis::X, Axis::Y})
        addLadders(elements, axis, limits);
    return elements;
}

} // namespace zigen
