#include "core/hinting/hint_standards.h"

namespace zigen {
namespace {

/// The interpreter's MUL.
constexpr int product(int a, int b)
{
    return roundToPixels(a * b);
}

constexpr Subpixels exactWidth(int steps, int ppem)
{
    return product(steps * (zoneStepsPerEm / widthStepsPerEm), ppem);
}

} // namespace

Subpixels Zone::offset(int ppem) const
{
    const Subpixels exact = product(level, ppem);
    return roundToPixels(exact + lean) * onePixel - exact;
}

int HintStandards::pixelWidth(Axis axis, int steps, int ppem) const
{
    const int usual =
        roundToPixels(exactWidth(strokeSteps[static_cast<size_t>(axis)], ppem) - thinningBias);
    const Subpixels exact = exactWidth(steps, ppem);
    const auto slack = [&](Subpixels most) {
        return std::max(0, most - onePixel / 2 - product(exact, spreadInClass));
    };
    return std::max({1, roundToPixels(exact - slack(mostThinning)),
                     std::min(usual, roundToPixels(exact + slack(mostThickening)))});
}

Subpixels HintStandards::slimming(int ppem) const
{
    // A diagonal this wide sets one pixel on each row, and dropout control closes its gaps.
    constexpr Subpixels slimmedWidth = 30;
    // More would turn the thin end of a sweep inside out.
    constexpr Subpixels mostSlimming = 20;
    const auto [vertical, horizontal] = strokeSteps;
    if (pixelWidth(Axis::X, vertical, ppem) > 1)
        return 0;
    // In a Song face, sweeps and dots taper to the width of the horizontals.
    const Subpixels diagonal = exactWidth(vertical + horizontal, ppem) / 2;
    return std::clamp((diagonal - slimmedWidth) / 2, 0, mostSlimming);
}

} // namespace zigen
