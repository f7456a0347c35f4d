#include "core/papers/edge_flag_fill.h"

namespace zigen {
namespace {

constexpr Pixels steppingTolerance{0.01};

/// Calls `take(from, to)` for each step, at three additions a step.
template <typename Take>
void stepAlong(const Curve& curve, Take&& take)
{
    const int count = curve.chordCount(steppingTolerance.count());
    const auto& p = curve.raised().points;
    const double h = 1.0 / count;
    const Vector linear = (p[1] - p[0]) * (3 * h);
    const Vector square = ((p[2] - p[1]) - (p[1] - p[0])) * (3 * h * h);
    const Vector cube = ((p[3] - p[0]) - (p[2] - p[1]) * 3) * (h * h * h);
    Vector first = linear + square + cube;
    Vector second = square * 2 + cube * 6;
    Point at = curve.start();
    for (int i = 1; i < count; ++i) {
        const Point next = at + first;
        take(std::exchange(at, next), next);
        first = first + second;
        second = second + cube * 6;
    }
    take(at, curve.end());
}

/// The first pixel whose centre is at or beyond `value`.
int firstCentreFrom(double value)
{
    return static_cast<int>(std::ceil(value - 0.5));
}

/// Calls `take(line, place, direction)` wherever the outline crosses a line of centres `along` an
/// axis.
template <typename Take>
void forEachCrossing(const Outline& outline, Axis along, Take&& take)
{
    const Axis across = otherAxis(along);
    const auto takeStep = [&](Point a, Point b) {
        const auto [low, high] = std::minmax({a[across], b[across]});
        for (int line = firstCentreFrom(low); line < firstCentreFrom(high); ++line)
            take(line, lerp(a, b, (line + 0.5 - a[across]) / (b[across] - a[across]))[along],
                 b[across] > a[across] ? 1 : -1);
    };
    for (const Contour& contour : outline) {
        for (const Segment& segment : contour.closed ? contour.segments() : std::vector<Segment>{})
            stepAlong(segment.curve, takeStep);
    }
}

void fillDropouts(const Outline& outline, Axis along, Bitmap& bitmap)
{
    std::vector<std::tuple<int, double, int>> crossings;
    forEachCrossing(outline, along, [&](int line, double place, int direction) {
        crossings.emplace_back(line, place, direction);
    });
    std::ranges::sort(crossings);
    int winding = 0;
    double entered = 0;
    for (const auto& crossing : crossings) {
        const auto [line, place, direction] = crossing;
        entered = winding == 0 ? place : entered;
        winding += direction;
        const int after = firstCentreFrom(place);
        if (winding != 0 || firstCentreFrom(entered) != after)
            continue;
        const auto pixel = [&, row = line](int i) -> uint8_t& {
            return along == Axis::X ? bitmap.atPixel(i, row) : bitmap.atPixel(row, i);
        };
        if (pixel(after - 1) == 0 && pixel(after) == 0)
            pixel(static_cast<int>(std::floor((entered + place) / 2))) = 255;
    }
}

} // namespace

Bitmap fillByEdgeFlags(const Outline& outline, Dropouts dropouts)
{
    Bitmap bitmap = Bitmap::around(bounds(outline));
    std::vector<int> flags(bitmap.coverage.size());
    forEachCrossing(outline, Axis::X, [&](int y, double x, int direction) {
        flags[&bitmap.atPixel(firstCentreFrom(x), y) - bitmap.coverage.data()] += direction;
    });
    // Each row's flags add up to nothing, so one sum can run through them all.
    int winding = 0;
    for (size_t i = 0; i < flags.size(); ++i) {
        winding += flags[i];
        bitmap.coverage[i] = winding == 0 ? 0 : 255;
    }
    if (dropouts == Dropouts::Fill) {
        for (const Axis along : {Axis::X, Axis::Y})
            fillDropouts(outline, along, bitmap);
    }
    return bitmap.trimmed();
}

} // namespace zigen
