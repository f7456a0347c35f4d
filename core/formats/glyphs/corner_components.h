#pragma once

#include "core/formats/glyphs/source_glyph.h"

namespace zigen {

/// Puts a layer's corners and caps into its contours. `drawingOf` gives the layer of each, or null.
/// Returns the names of those that could not be put in, and of their anchors that were not
/// followed.
QStringList insertCorners(SourceLayer& layer,
                          const std::function<const SourceLayer*(const QString&)>& drawingOf);

} // namespace zigen
