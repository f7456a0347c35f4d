#include "tests/support/raster_checks.h"

#include "core/raster/coverage.h"

#include <map>
#include <set>

namespace zigen::test {
namespace {

bool isSet(const Bitmap& bitmap, int column, int row)
{
    return column >= 0 && row >= 0 && column < bitmap.width && row < bitmap.height &&
           bitmap.at(column, row) != 0;
}

/// For each pixel, the number of its group of set pixels that touch, or 0.
std::vector<int> groupsOf(const Bitmap& bitmap)
{
    std::vector<int> groups(bitmap.coverage.size());
    for (int seed = 0; seed < std::ssize(groups); ++seed) {
        for (std::vector<int> open{seed}; !open.empty();) {
            const int i = open.back();
            open.pop_back();
            if (groups[i] != 0 || bitmap.coverage[i] == 0)
                continue;
            groups[i] = seed + 1;
            for (int k = 0; k < 9; ++k) {
                const int column = i % bitmap.width + k % 3 - 1;
                const int row = i / bitmap.width + k / 3 - 1;
                if (isSet(bitmap, column, row))
                    open.push_back(row * bitmap.width + column);
            }
        }
    }
    return groups;
}

/// The column and row of points a quarter of a pixel apart along a contour.
std::vector<std::pair<int, int>> cellsAlong(const Contour& contour, const Bitmap& bitmap)
{
    std::vector<std::pair<int, int>> cells;
    for (const Segment& segment : contour.segments()) {
        const int count = 1 + static_cast<int>(8 * segment.curve.bounds().size().length());
        for (int i = 0; i <= count; ++i) {
            const Point p = segment.curve.at(1.0 * i / count);
            cells.emplace_back(static_cast<int>(std::floor(p.x)) - bitmap.left,
                               bitmap.top - 1 - static_cast<int>(std::floor(p.y)));
        }
    }
    cells.erase(std::ranges::unique(cells).begin(), cells.end());
    return cells;
}

} // namespace

bool breaksAStroke(const Outline& outline, const Bitmap& bitmap)
{
    const std::vector<int> groups = groupsOf(bitmap);
    return std::ranges::any_of(outline, [&](const Contour& contour) {
        const auto cells = cellsAlong(contour, bitmap);
        std::map<int, size_t> followed;
        for (const auto& [column, row] : cells) {
            std::set<int> near;
            for (int k = 0; k < 9; ++k) {
                if (isSet(bitmap, column + k % 3 - 1, row + k / 3 - 1))
                    near.insert(groups[(row + k / 3 - 1) * bitmap.width + column + k % 3 - 1]);
            }
            for (const int group : near)
                ++followed[group];
        }
        return std::abs(contour.area()) > 0.01 && std::ranges::none_of(followed, [&](auto& entry) {
                   return entry.second == cells.size();
               });
    });
}

bool leaks(const Outline& outline, const Bitmap& bitmap)
{
    Bitmap inked = Bitmap::blank(bitmap.width + 2, bitmap.height + 2);
    inked.left = bitmap.left - 1;
    inked.top = bitmap.top + 1;
    fillCoverage(transformed(outline, {1, 0, 0, -1, -1.0 * inked.left, 1.0 * inked.top}),
                 inked.width, inked.height, [&](const CoverageRun& run) {
                     std::fill_n(&inked.at(run.x, run.y), run.length, 255);
                 });
    for (const Contour& contour : outline) {
        for (const auto& [column, row] : cellsAlong(contour, inked)) {
            if (column >= 0 && row >= 0 && column < inked.width && row < inked.height)
                inked.at(column, row) = 255;
        }
    }
    for (int i = 0; i < std::ssize(bitmap.coverage); ++i) {
        bool near = bitmap.coverage[i] == 0;
        for (int k = 0; k < 9 && !near; ++k)
            near = isSet(inked, i % bitmap.width + k % 3, i / bitmap.width + k / 3);
        if (!near)
            return true;
    }
    return false;
}

} // namespace zigen::test
