#pragma once

#include "core/hinting/hint_plan.h"
#include "core/hinting/turns.h"

namespace zigen {

/// TrueType carries a free point along with its neighbours on the contour, which may lie on any
/// stem or on none. This tries each corner and turn with the stems that face it, and ties those for
/// which that eases the strain (strain.h) by more than the bytes are worth. So dots keep clear of
/// strokes, buried ends stay buried, and both edges of a diagonal move alike.
std::vector<Tie> findTies(const HintSubject& subject, const HintStandards& standards,
                          const std::vector<Turn>& turns, const AxisPlan& plan);

} // namespace zigen
