#pragma once
// Strokes that answer to each other may still make another character, by a hook, a crossing or the
// slant of a dot.

#include "core/guiding/lesson.h"

namespace zigen {

/// Marks such answers as wrong. `guide` are the tracks of the lesson's part, brought onto the
/// drawing, and `drawn` are the designer's.
void markOtherDetails(Lesson& lesson, const std::vector<Track>& guide,
                      const std::vector<Track>& drawn);

} // namespace zigen
