#include "core/radicals/joints.h"

#include "core/geometry/ink.h"

#include <numeric>

namespace zigen {
namespace {

/// The sine of the least turn that makes a corner.
constexpr double leastTurn = 0.3;
constexpr Ems longestJoint{0.16};

struct ConcaveCorner {
    Corner corner;
    Point at;
    Vector in;
    Vector out;
    int cuts = 0;

    /// Whether a cut in this direction leaves into the ink, and not along the outline.
    bool admits(Vector direction) const
    {
        return (cross(in, direction) > 0 || cross(out, direction) > 0) &&
               dot(direction, out) < 0.97 && dot(direction, in) > -0.97;
    }
};

std::vector<ConcaveCorner> concaveCorners(const std::vector<Chain>& chains)
{
    std::vector<ConcaveCorner> corners;
    for (int c = 0; c < std::ssize(chains); ++c) {
        const Chain& chain = chains[c];
        for (int i = 0; i < std::ssize(chain); ++i) {
            const Vector in = endDirection(i == 0 ? chain.back() : chain[i - 1]);
            const Vector out = startDirection(chain[i]);
            if (cross(in, out) < (dot(in, out) > 0 ? -leastTurn : 0))
                corners.push_back({{c, i}, chain[i].start(), in, out});
        }
    }
    return corners;
}

bool linesCross(Point a, Point b, Point c, Point d)
{
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 &&
           cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

} // namespace

std::vector<Joint> findJoints(const Outline& outline, const std::vector<Chain>& chains,
                              const std::vector<int>& islands, Em em)
{
    std::vector<ConcaveCorner> corners = concaveCorners(chains);
    std::vector<std::tuple<double, size_t, size_t>> pairs;
    for (size_t i = 0; i < corners.size(); ++i) {
        for (size_t j = i + 1; j < corners.size(); ++j) {
            const Vector cut = corners[j].at - corners[i].at;
            if (islands[corners[i].corner.contour] == islands[corners[j].corner.contour] &&
                cut.length() > 0 && cut.length() <= longestJoint * em &&
                corners[i].admits(unit(cut)) && corners[j].admits(-unit(cut)))
                pairs.emplace_back(cut.length(), i, j);
        }
    }
    std::ranges::sort(pairs);

    const Ink ink(outline, partFlattening * em);
    std::vector<Joint> joints;
    std::vector<std::pair<Point, Point>> lines;
    for (const auto& pair : pairs) {
        ConcaveCorner& a = corners[std::get<1>(pair)];
        ConcaveCorner& b = corners[std::get<2>(pair)];
        const auto isInTheWay = [&](const auto& line) {
            return linesCross(a.at, b.at, line.first, line.second);
        };
        // Two at each corner are enough to part the four arms of a crossing.
        if ((a.cuts >= 2 && b.cuts >= 2) || std::ranges::any_of(lines, isInTheWay) ||
            !ink.holds(a.at, b.at))
            continue;
        ++a.cuts;
        ++b.cuts;
        joints.push_back({a.corner, b.corner});
        lines.emplace_back(a.at, b.at);
    }
    return joints;
}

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
