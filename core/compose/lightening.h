#pragma once
// How a font thins its strokes as its characters grow dense.

#include "core/compose/figure.h"

namespace zigen {

/// The length of edge on one axis of a character of middling density, in thousandths of the em.
inline constexpr double middlingEdges = 6000;

class Lightening {
public:
    /// Fits a power law from the edge lengths of whole characters to their stroke widths.
    Lightening(const std::vector<const Sighting*>& characters, Em em, Progress& progress);

    /// What to multiply the stroke widths on each axis by, when a part goes from one character to
    /// another. Each is given by its `Figure::edges`.
    Vector gain(Vector from, Vector to) const;

private:
    std::array<Vector, 2> powers_{};
};

} // namespace zigen
