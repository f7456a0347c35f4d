#include "core/geometry/directions.h"

#include "core/geometry/ink_guard.h"

namespace zigen {
namespace {

constexpr Ems directionTolerance{0.0005};

/// The closed contours in groups whose boxes meet. Turning a whole group never changes the ink.
std::vector<std::vector<size_t>> meetingContours(const Outline& outline)
{
    std::vector<Box> boxes;
    std::ranges::transform(outline, std::back_inserter(boxes), &Contour::bounds);
    std::vector<bool> isTaken(outline.size());
    std::vector<std::vector<size_t>> groups;
    for (size_t seed = 0; seed < outline.size(); ++seed) {
        if (isTaken[seed] || !outline[seed].closed)
            continue;
        std::vector<size_t>& group = groups.emplace_back(1, seed);
        for (size_t next = 0; next < group.size(); ++next) {
            for (size_t i = seed + 1; i < outline.size(); ++i) {
                if (!isTaken[i] && outline[i].closed && boxes[i].intersects(boxes[group[next]])) {
                    isTaken[i] = true;
                    group.push_back(i);
                }
            }
        }
    }
    return groups;
}

} // namespace

Outline reversedContours(Outline outline)
{
    std::ranges::for_each(outline, &Contour::reverse);
    return outline;
}

Outline withCorrectDirections(Outline outline, double tolerance)
{
    struct Sized {
        Contour* contour;
        double area;
        /// Of its points, so it holds the contour's own.
        Box hull = {};
        Box ends = {};
        /// Made when it is first needed, which for most contours is never.
        std::optional<Ink> ink = {};
    };
    std::vector<Sized> bySize;
    bySize.reserve(outline.size());
    for (Contour& contour : outline) {
        if (const double area = contour.closed ? contour.area() : 0; area != 0) {
            Sized& sized = bySize.emplace_back(Sized{&contour, area});
            for (const ContourPoint& point : contour.points) {
                sized.hull.add(point.at);
                if (point.isOnCurve())
                    sized.ends.add(point.at);
            }
        }
    }
    std::ranges::stable_sort(bySize, std::greater{},
                             [](auto& each) { return std::abs(each.area); });
    const auto holds = [&](Sized& outer, const Sized& inner) {
        if (!inner.ends.isEmpty() &&
            !(outer.hull.contains(inner.ends.min) && outer.hull.contains(inner.ends.max)))
            return false;
        const Ink& ink =
            outer.ink ? *outer.ink : outer.ink.emplace(Outline{*outer.contour}, tolerance);
        return std::ranges::all_of(chordsOf({*inner.contour}, tolerance), [&](const Chord& chord) {
            return ink.contains(chord.from) && ink.contains(lerp(chord.from, chord.to, 0.5));
        });
    };
    for (auto inner = bySize.begin(); inner != bySize.end(); ++inner) {
        // The last that holds it is the smallest.
        const auto outer = std::find_if(std::reverse_iterator(inner), bySize.rend(),
                                        [&](Sized& each) { return holds(each, *inner); });
        if ((inner->area > 0) != (outer == bySize.rend() || outer->area < 0)) {
            inner->contour->reverse();
            inner->area = -inner->area;
        }
    }
    return outline;
}

Outline withCorrectDirectionsAndSameInk(const Outline& outline, Em em)
{
    constexpr size_t mostTriedSingly = 200;
    Outline nested = withCorrectDirections(outline, directionTolerance * em);
    if (nested == outline || nested == reversedContours(outline))
        return nested;
    const InkGuard guard(outline, em, 2 * directionTolerance * em);
    if (!guard.harmIn(nested))
        return nested;
    Outline result = outline;
    for (const std::vector<size_t>& group : meetingContours(outline)) {
        double area = 0;
        for (const size_t i : group)
            area += outline[i].area();
        for (const size_t i : area < 0 ? group : std::vector<size_t>())
            result[i].reverse();
    }
    for (size_t i = 0; i < std::min(result.size(), mostTriedSingly); ++i) {
        if (result[i] == nested[i])
            continue;
        result[i].reverse();
        if (guard.harmIn(result))
            result[i].reverse();
    }
    return result;
}

bool isPlainlyNested(const Outline& outline, Em em)
{
    /// Of the area of the contour round it.
    constexpr double smallestCounter = 0.02;
    if (Ink(outline, directionTolerance * em).touchesItself())
        return false;
    return std::ranges::none_of(outline, [&](const Contour& inner) {
        return inner.closed && !inner.points.empty() &&
               std::ranges::any_of(outline, [&](const Contour& outer) {
                   return std::abs(inner.area()) < smallestCounter * std::abs(outer.area()) &&
                          Ink({outer}, directionTolerance * em).contains(inner.points.front().at);
               });
    });
}

} // namespace zigen
