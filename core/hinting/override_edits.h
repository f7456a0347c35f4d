#pragma once

#include "core/hinting/hint_plan.h"

namespace zigen {

/// A place that names a stroke, and is on no other stroke of its axis.
Point placeOn(const Stroke& stroke);

/// Adds a correction to a glyph's, in place of any that it contradicts. Nudges of one stroke at one
/// size add up, and ignoring a stroke that was added takes it away again.
void putOverride(std::vector<HintOverride>& overrides, HintOverride added,
                 const std::vector<Stroke>& strokes, Em em);

/// The same for a correction that was made where a radical stands in a character: it goes to the
/// radical, and so to all its users. Returns false if it is not on that radical's ink, or could not
/// be passed on.
bool putOverrideInRadical(Font& font, const RadicalReference& use, const HintOverride& added);

/// Whether the strokes that a correction names are still there.
bool stillApplies(const HintOverride& correction, const HintSubject& subject, const HintPlan& plan);

} // namespace zigen
