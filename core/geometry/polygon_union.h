#pragma once

#include <cstdint>
#include <vector>

namespace zigen {

struct GridPoint {
    int64_t x = 0;
    int64_t y = 0;

    auto operator<=>(const GridPoint&) const = default;
};

using GridPolygon = std::vector<GridPoint>;

/// How far, in grid steps, a vertex that was computed may be off the edge that it lies on.
inline constexpr double gridSlack = 4;

/// Which winding numbers are ink.
enum class FillRule { NonZero, EvenOdd, Positive };

/// The boundary of the ink, with the ink on its left. Vertices on it
/// are kept, even in a straight line. Polygons that meet only at a point stay apart.
std::vector<GridPolygon> unitePolygons(const std::vector<GridPolygon>& polygons, FillRule rule);

} // namespace zigen
