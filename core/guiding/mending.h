#pragma once
// Now and then a guide's ink is split into the wrong strokes, and a draft would copy the fault. So
// a part that was split unlike the same part in other characters takes its tracks from those.

#include "core/guiding/chart.h"

namespace zigen {

/// `usualOf` gives the tracks of a part as it is usually split, in a few characters.
Chart mended(Chart chart,
             const std::function<std::vector<std::vector<Track>>(const Depiction&)>& usualOf);

} // namespace zigen
