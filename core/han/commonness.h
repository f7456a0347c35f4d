#pragma once

#include "core/model/font_info.h"

namespace zigen {

/// In the order in which a page of the region's text is likely to need them: letters and
/// punctuation, then its syllables and ideographs from the commonest, then the rest by their code
/// points.
std::vector<char32_t> commonestFirst(std::vector<char32_t> characters, Region region);

} // namespace zigen
