#pragma once
// The programs that every hinted font shares, and what glyph programs must know of them.
//
// The control value table starts with one entry for each correctable stem, which a glyph's delta
// instructions set and the stem function clears again. Then come the pixel widths, one for each
// width step, which `prep` computes.

#include "core/hinting/bytecode.h"
#include "core/hinting/hint_plan.h"

namespace zigen {

/// Arguments are listed from the top of the stack down.
enum HintFunction : uint8_t {
    /// Count; then for each stem: width entry, anchor, low point, high point, and for the low and
    /// then the high edge a count and that many further points.
    FitStems,
    /// Count; then for each tie: low point, high point, a count and that many points.
    PlaceTies,
    FitStem,
    PlaceTie,
    AlignEdge,
    ComputeWidth,
    HintFunctionCount,
};

/// The entry that stems past the correctable ones read, and that stays zero.
inline constexpr int noCorrectionEntry = mostCorrectedStems;
inline constexpr int controlValueCount = noCorrectionEntry + mostWidthSteps + 1;
inline constexpr int storageCount = 2;

/// How far the functions and `prep` grow the stack beyond a glyph's own pushes.
inline constexpr int workingStackDepth = 8;

constexpr int widthEntry(int widthSteps)
{
    return noCorrectionEntry + widthSteps;
}

QByteArray fontProgram();
QByteArray controlValueProgram();

} // namespace zigen
