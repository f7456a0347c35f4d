#pragma once
// A new stroke is one of the font's own, bent to where the designer draws it. So it has the font's
// weight and its ends.

#include "core/analysis/thresholds.h"
#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/spines/stroke_type.h"

namespace zigen {

/// The font's model stroke of a type. Without one, strokes of it from characters spread through the
/// font: those of the usual width whose ends stand free, as far as there are any. Throws if there
/// are none.
std::vector<Spine> strokeSamples(const Font& font, StrokeType type, const Limits& limits,
                                 Progress& progress);

/// The sample that needs least bending, with its first node at `from` and its last at `to`. Nothing
/// if that is too short for its ends.
/// If the drag runs another way than every sample, it takes one of `others`.
std::optional<Contour> drawnStroke(const std::vector<Spine>& samples, Point from, Point to,
                                   const std::vector<Spine>& others = {});

/// The model strokes that have no turn and no hook, if `type` is such a one too. So the designer
/// need not choose among those.
std::vector<Spine> plainModelsBeside(const Font& font, StrokeType type);

} // namespace zigen
