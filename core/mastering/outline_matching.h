#pragma once
// Makes two drawings of a glyph compatible, and keeps the look of each.

#include "core/analysis/thresholds.h"
#include "core/geometry/contour.h"

namespace zigen {

struct OutlineMatch {
    /// One for each of those that were compatible already.
    std::vector<Outline> known;
    Outline other;
};

/// How much may be done to the drawings that are compatible already.
enum class Latitude {
    /// They may be split into strokes. There must be only one.
    Split,
    /// They may be given more points.
    AddPoints,
    /// They stay as they are, so the other is drawn again with their points.
    None,
};

struct MatchingLimits {
    Limits known;
    Limits other;
};

/// `known` are compatible, and the first is compared with `other`. Nothing if a look would change,
/// or if what lies between them would be a tangle.
std::optional<OutlineMatch> matchOutlines(const std::vector<Outline>& known, const Outline& other,
                                          Latitude latitude, const MatchingLimits& limits);

} // namespace zigen
