#pragma once
// The programs that all of a font's glyphs share, and what their own must know of them.
//
// A glyph's program is a list of calls, each a function's number and its arguments, pushed at once
// and run by `RunCalls`. The control value table, which `prep` fills, holds each
// zone's offset and then the pixels of each width step, on x and on y. They are whole but for those
// on x in antialiased text.

#include "core/hinting/bytecode.h"
#include "core/hinting/hint_plan.h"

namespace zigen {

/// How many further points of each edge a stem's function takes, and how many a tie's.
inline constexpr int mostInlinePoints = 3;
inline constexpr int inlineCounts = mostInlinePoints + 1;

/// Arguments are listed from the top of the stack down.
enum HintFunction : uint8_t {
    /// A count, and that many calls.
    RunCalls,
    /// The highest point, the lowest, one that may move on x to no effect, a count, and that many
    /// contours' numbers of points, from the first contour on. A zero before a number says to pass
    /// over so many.
    SlimContours,
    /// A size, and two width entries: at that size the second serves for the first, until
    /// `EndSwap`.
    SwapWidth,
    EndSwap,
    /// Zone entry, point.
    FitEnd,
    /// Edge point, point: the one keeps its distance from the edge, and the other goes onto it.
    Shift,
    Align,
    /// The size from which it stays, edge point, apex.
    FoldUp,
    FoldDown,
    /// Low point, high point, a count and that many points.
    TieMany,
    /// The same without the count, for one point and so on up.
    TieFew,
    /// By `stemFunction`: width entry; a zone entry unless centred; the anchored point and then the
    /// other, low before high if centred; the further points of the first edge, then of the second.
    FitStem = TieFew + mostInlinePoints,
    /// By `moveFunction`, with no arguments: at one size, the next stem or end moves by a pixel.
    MoveNext = FitStem + 3 * inlineCounts * inlineCounts,
    // The rest serve those above.
    PlaceByAnchor = MoveNext + 2 * (largestCorrectedPpem - smallestCorrectedPpem + 1),
    ComputeWidth = PlaceByAnchor + 3,
    AddMove,
    RunBatch,
    SlimContour,
    SlimEndPoint,
    SlimPoint,
    SlimPoints,
    SlimPointBatch,
    HintFunctionCount,
};

constexpr int moveFunction(int ppem, bool up)
{
    return MoveNext + 2 * (ppem - smallestCorrectedPpem) + (up ? 1 : 0);
}

constexpr int stemFunction(StemHold anchor, size_t onFirstEdge, size_t onSecondEdge)
{
    return FitStem +
           (static_cast<int>(anchor) * inlineCounts + static_cast<int>(onFirstEdge)) *
               inlineCounts +
           static_cast<int>(onSecondEdge);
}

/// The offset of what has no zone, which stays zero.
inline constexpr int stillEntry = 0;

constexpr int zoneEntry(int zone)
{
    return stillEntry + 1 + zone;
}

constexpr int widthEntry(Axis axis, int widthSteps)
{
    return zoneEntry(mostZones) + static_cast<int>(axis) * mostWidthSteps + widthSteps - 1;
}

inline constexpr int controlValueCount = widthEntry(Axis::Y, mostWidthSteps) + 1;
inline constexpr int storageCount = 12;

/// How far the functions and `prep` grow the stack beyond a glyph's own pushes.
inline constexpr int workingStackDepth = 12;

QByteArray fontProgram(const HintStandards& standards);
QByteArray controlValueProgram(const HintStandards& standards);

} // namespace zigen
