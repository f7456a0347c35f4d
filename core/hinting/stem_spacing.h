#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

std::vector<Gap> findGaps(const std::vector<Stem>& stems, Em em);

/// Those among the axis's gaps, as the designer has made and broken them.
std::vector<Ladder> findLadders(const HintSubject& subject, const HintPlan& plan, Axis axis);

/// The length along which two sets of stretches lie side by side.
double sharedLength(const std::vector<Span>& these, const std::vector<Span>& those);

/// The stretches that are in both.
std::vector<Span> overlaps(const std::vector<Span>& these, const std::vector<Span>& those);

} // namespace zigen
