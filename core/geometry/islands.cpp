#include "core/geometry/islands.h"

#include "core/geometry/ink.h"

#include <numeric>

namespace zigen {

std::vector<int> islandNumbers(const Outline& outline)
{
    std::vector<double> areas;
    std::vector<Box> boxes;
    for (const Contour& contour : outline) {
        areas.push_back(contour.area());
        boxes.push_back(contour.bounds());
    }
    std::vector<int> numbers(outline.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    std::vector<int> bySize = numbers;
    std::ranges::stable_sort(bySize, std::greater(), [&](int i) { return std::abs(areas[i]); });
    for (auto inner = bySize.begin(); inner != bySize.end(); ++inner) {
        const auto holdsIt = [&](int outer) {
            return areas[outer] * areas[*inner] < 0 && boxes[outer].contains(boxes[*inner].min) &&
                   boxes[outer].contains(boxes[*inner].max) &&
                   Ink(Outline{outline[outer]}, boxes[outer].size().length() / 1000)
                       .contains(outline[*inner].segments().front().curve.at(0.5));
        };
        const auto around = std::find_if(std::reverse_iterator(inner), bySize.rend(), holdsIt);
        if (around != bySize.rend() && numbers[*around] == *around)
            numbers[*inner] = *around;
    }
    return numbers;
}

Outline withInkOnLeft(Outline outline)
{
    const std::vector<int> numbers = islandNumbers(outline);
    std::vector<bool> backwards;
    backwards.reserve(numbers.size());
    for (const int outer : numbers)
        backwards.push_back(outline[outer].area() < 0);
    for (size_t i = 0; i < outline.size(); ++i) {
        if (backwards[i])
            outline[i].reverse();
    }
    return outline;
}

std::vector<Outline> islandsOf(const Outline& outline)
{
    const std::vector<int> numbers = islandNumbers(outline);
    std::vector<Outline> islands(outline.size());
    for (size_t i = 0; i < outline.size(); ++i)
        islands[numbers[i]].push_back(outline[i]);
    std::erase_if(islands, [](const Outline& shape) { return shape.empty(); });
    return islands;
}

} // namespace zigen
