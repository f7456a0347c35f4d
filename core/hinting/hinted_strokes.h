#pragma once

#include "core/hinting/hint_subject.h"
#include "core/strokes/strokes.h"

namespace zigen {

/// The straight strokes that suit the script, and the flat of each bowl in letters and Hangul.
std::vector<Stroke> findDrawnStrokes(const HintSubject& subject);

/// The strokes to fit: those, with the ones that the designer added and without the ignored ones.
std::vector<Stroke> findHintedStrokes(const HintSubject& subject);

/// The stroke on which a place lies, or which has moved only a little from it.
std::optional<size_t> strokeAt(const std::vector<Stroke>& strokes, Axis axis, Point place, Em em);

/// The stroke that the points in a box make, if they lie on both sides of some ink.
std::optional<Stroke> strokeInBox(const HintSubject& subject, Axis axis, const Box& box);

} // namespace zigen
