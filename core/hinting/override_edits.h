#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// A place that names a stroke, and is on no other stroke of its axis.
Point placeOn(const Stroke& stroke);

/// Adds a correction to a glyph's, in place of any that it contradicts. Nudges of one stroke at one
/// size add up, and ignoring a stroke that was added takes it away again.
void putOverride(std::vector<HintOverride>& overrides, HintOverride added,
                 const std::vector<Stroke>& strokes, Em em);

/// Whether the strokes that a correction names are still there.
bool stillApplies(const HintOverride& correction, const HintSubject& subject, const HintPlan& plan);

} // namespace zigen
