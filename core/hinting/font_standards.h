#pragma once

#include "core/hinting/hint_standards.h"
#include "core/model/font.h"

namespace zigen {

/// Measures a sample of the font's ideographs, and some of its letters. It takes about a hundredth
/// of a second, and is the same whichever glyphs are then exported.
HintStandards standardsOf(const Font& font);

} // namespace zigen
