#pragma once

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// The users of `dropped` get `kept`, bent to the shape that they had, or else stretched to its
/// rectangle. It is deleted unless it is a character. Returns the glyphs whose ink may have
/// changed, those that are furthest from what they were first.
std::vector<GlyphId> mergeVariants(Font& font, GlyphId kept, const std::vector<GlyphId>& dropped,
                                   Progress& progress);

} // namespace zigen
