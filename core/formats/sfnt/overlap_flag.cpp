#include "core/formats/sfnt/overlap_flag.h"

#include "core/geometry/ink.h"

#include <map>

namespace zigen {
namespace {

constexpr int oversampling = 4;
/// FreeType has room for about 650. The rest are for steeper edges, which are not counted.
constexpr double mostCellsInRow = 560;
/// An edge that runs less far than this for each unit that it rises takes few cells of any row.
constexpr double leastCountedRun = 24;
/// A row may start at any height, so it is tried at this many.
constexpr int stripsInRow = 4;
constexpr Ems chordTolerance{3e-5};

/// `chords` are not level, and a cell is `cell` wide and high.
double mostCellsCrossed(const std::vector<Chord>& chords, double cell)
{
    const double strip = cell / stripsInRow;
    std::map<qint64, double> cellsByRow;
    for (const Chord& chord : chords) {
        const double low = std::min(chord.from.y, chord.to.y) / strip;
        const double high = std::max(chord.from.y, chord.to.y) / strip;
        const double cells = std::abs(chord.to.x - chord.from.x) / cell;
        for (qint64 row = std::llround(std::floor(low)) - stripsInRow + 1;
             row < std::llround(std::ceil(high)); ++row) {
            const auto foot = static_cast<double>(row);
            cellsByRow[row] +=
                cells * (std::min(high, foot + stripsInRow) - std::max(low, foot)) / (high - low);
        }
    }
    double most = 0;
    for (const auto& [row, cells] : cellsByRow)
        most = std::max(most, cells);
    return most;
}

} // namespace

bool bearsOverlapFlag(const Outline& outline, Em em)
{
    std::vector<Chord> shallow = chordsOf(outline, chordTolerance * em);
    // A level edge takes no cells.
    std::erase_if(shallow, [](const Chord& chord) {
        const double rise = std::abs(chord.to.y - chord.from.y);
        return rise < 1e-6 || std::abs(chord.to.x - chord.from.x) < leastCountedRun * rise;
    });
    return std::ranges::all_of(std::array{256, 512, 1024}, [&](int ppem) {
        return mostCellsCrossed(shallow, Ems{1.0 / (oversampling * ppem)} * em) <= mostCellsInRow;
    });
}

} // namespace zigen
