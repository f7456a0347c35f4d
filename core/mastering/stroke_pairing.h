#pragma once
// Finds which contour of one drawing of a glyph is which of another.

#include "core/mastering/contour_matching.h"

namespace zigen {

struct StrokePairing {
    struct Partner {
        size_t contour = 0;
        ContourMatch match;
    };

    Outline own;
    Outline other;
    /// For each of `own`.
    std::vector<std::optional<Partner>> partners = {};

    /// Those without a partner.
    Outline ownLeft() const;
    Outline otherLeft() const;
    size_t leftOver() const;
};

/// Where two drawings were split differently, strokes may be united or cut until they pair.
enum class Regrouping { None, Other, Both };

StrokePairing pairStrokes(const Outline& own, const Outline& other, Regrouping regrouping, Em em);

} // namespace zigen
