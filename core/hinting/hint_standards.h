#pragma once
// What the hints of all of a font's glyphs have in common, and the rules that turn it into pixels.
// `prep` in font_programs.cpp does the same arithmetic, and must keep to the same roundings.
//
// A zone is a level at which many glyphs end. At each size it is put on the grid, and what lies
// near it moves with it before being rounded, so that it lands on the same row in every glyph.

#include "core/geometry/point.h"
#include "core/geometry/units.h"

#include <algorithm>
#include <array>
#include <vector>

namespace zigen {

/// A length on the pixel grid in 1/64 pixel, as the TrueType interpreter counts.
using Subpixels = int;
inline constexpr Subpixels onePixel = 64;

/// Halves go away from zero, as in the interpreter.
constexpr int roundToPixels(Subpixels value)
{
    return (value + (value < 0 ? -onePixel : onePixel) / 2) / onePixel;
}

/// Widths are counted in steps of the em, and each step has its entry in the control value table.
inline constexpr int widthStepsPerEm = 512;
inline constexpr int mostWidthSteps = 100;

inline int widthSteps(Ems width)
{
    return static_cast<int>(
        std::clamp<double>(std::round(width.count() * widthStepsPerEm), 1, mostWidthSteps));
}

/// The usual width rounds down until it is this far past the half pixel, because dense characters
/// read better light than dark.
inline constexpr Subpixels thinningBias = 16;
/// How much thinner, and how much bolder, a stroke may be drawn so as to get the usual width. Both
/// shrink by a share of the width, in 64ths, since the strokes of one class differ by about that.
inline constexpr Subpixels mostThinning = 64;
inline constexpr Subpixels mostThickening = 42;
inline constexpr int spreadInClass = 2;
/// In antialiased text a vertical stroke keeps up to this much of what rounding took from its
/// width, so that a bold stays bold, and gives back up to this much of what it gained. Both are
/// under half a pixel, so the width still rounds to the pixels that were planned for.
inline constexpr Subpixels mostGreyFringe = 31;
inline constexpr Subpixels mostGreyPaling = 12;

/// So that the product with a size is in subpixels.
inline constexpr int zoneStepsPerEm = onePixel * onePixel;
inline constexpr size_t mostZones = 16;

struct Zone {
    /// Otherwise it is where ideographs end, or where their outermost horizontal strokes do.
    bool holdsLetters = false;
    bool isTop = false;
    /// In `zoneStepsPerEm`.
    int level = 0;
    /// Added before rounding, to favour the taller of two heights.
    Subpixels lean = 0;

    Ems height() const { return Ems(1.0 * level / zoneStepsPerEm); }

    /// How far the zone moves at a size.
    Subpixels offset(int ppem) const;

    bool operator==(const Zone&) const = default;
};

struct HintStandards {
    /// The usual widths of the ideographs' strokes and of the letters', by x and by y, in steps.
    /// Zero if the font has none.
    std::array<int, 2> strokeSteps{};
    std::array<int, 2> letterSteps{};
    std::vector<Zone> zones;

    /// The pixels that a width gets: those of the usual width if they are near enough its own.
    int pixelWidth(Axis axis, int steps, int ppem) const;

    /// How far the edges that are not on the grid move into the ink, in black and white.
    Subpixels slimming(int ppem) const;

    bool operator==(const HintStandards&) const = default;
};

} // namespace zigen
