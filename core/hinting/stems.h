#pragma once

#include "core/hinting/hint_plan.h"
#include "core/hinting/shared_widths.h"

namespace zigen {

/// Groups the strokes of one axis into stems, longest first. No point is placed by two stems.
std::vector<Stem> gatherStems(const HintSubject& subject,
                              const std::vector<WeightedStroke>& strokes, Axis axis);

/// The pixels that a width gets at a size: at least one.
int pixelWidth(int widthSteps, int ppem);

/// A width rounds down until it is this far past the half pixel, because dense characters read
/// better light than dark.
inline constexpr Subpixels thinningBias = 6;

/// The general rule: the pixel boundary of each stem's low edge at a size, uncorrected.
std::vector<int> fitStems(const HintSubject& subject, const std::vector<Stem>& stems, Axis axis,
                          int ppem);

} // namespace zigen
