#pragma once

#include "core/hinting/hint_plan.h"
#include "core/hinting/turns.h"

namespace zigen {

/// Anchors the outermost horizontal stems by their outer edges, in the font's zones.
void anchorToZones(const HintSubject& subject, const HintStandards& standards, AxisPlan& plan);

/// Adds an end wherever the glyph stops at tips and not at a stem: over and under an ideograph,
/// and in each zone that a letter reaches.
void addEnds(const HintSubject& subject, const HintStandards& standards,
             const std::vector<Turn>& turns, AxisPlan& plan);

} // namespace zigen
