#pragma once
// What the stages of Find Radicals hand on. An occurrence is a part of one character that is not
// taken apart any further. A drawing is what one radical will be, and serves some occurrences.

#include "core/radicals/survey.h"

namespace zigen {

/// A drawing as it is put in one place.
struct Placing {
    Affine transform = {};
    Adjustment adjustment = {};
};

struct Occurrence {
    const Sighting* sighting = nullptr;
    /// Its strokes, or one of its islands if it depicts nothing.
    Outline drawn;
    /// Absent while it keeps its own contours.
    std::optional<size_t> drawing = {};
    /// The drawing's points where they are in this character. Empty if the drawing is only scaled.
    Outline fitted = {};
    /// In font units: how far those are from what is drawn.
    double error = 0;
    /// The ways to put the drawing here that other characters have too, the best first.
    std::vector<Placing> shared = {};
    Placing placing = {};
};

struct RadicalDrawing {
    std::optional<Depiction> depicts;
    /// Contours and forms.
    Shape shape;
    /// If the font has it already.
    std::optional<GlyphId> glyph = {};
    /// Whether it has the points of a radical of its own, and so can be bent.
    bool isElastic = true;
    /// The first is the one that it was lifted from, if it is new.
    std::vector<Occurrence*> occurrences = {};
};

} // namespace zigen
