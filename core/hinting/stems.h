#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// A stem within this of the glyph's top or bottom is an outer one.
inline constexpr Ems nearTheEnd{0.075};

/// Groups the strokes of one axis into stems, longest first. No point is placed by two stems.
std::vector<Stem> gatherStems(const HintSubject& subject, const std::vector<Stroke>& strokes,
                              const std::vector<int>& widths, Axis axis);

/// For each point, whether a stem or a fold places it.
std::vector<bool> placedPoints(const HintSubject& subject, const std::vector<Stem>& stems);

/// A stem's place at one size, in pixels.
struct FittedStem {
    int low = 0;
    int width = 0;

    int high() const { return low + width; }
    int edge(int side) const { return side > 0 ? high() : low; }
};

/// What the interpreter makes of the stems, with the corrections that the plan has so far.
std::vector<FittedStem> fitStems(const HintSubject& subject, const HintStandards& standards,
                                 const AxisPlan& plan, int ppem);

} // namespace zigen
