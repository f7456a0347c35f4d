#pragma once

#include "core/geometry/units.h"

namespace zigen {

/// The tolerances of stroke recognition.
struct StrokeSettings {
    Em em = 1000;

    /// The steepest slope at which a line still counts as horizontal or vertical.
    double flatSlope = 0.045;
    /// A segment is also flat if all its points are within this of one level.
    Ems waver{0};
    /// How closely curves are followed.
    Ems flattening{0.0008};
    /// The least overlap of two lines that makes a stroke segment.
    Ems shortestSegment{0.008};
    /// The least length of a stroke's paired edges, in all. Dots have less.
    Ems shortestStroke{0.035};
    Ems thinnestStroke{0.005};
    /// Tung's "maximum stroke width allowed".
    Ems widestStroke{0.17};
    /// Tung's "margin of error": how far two edges of one stroke may be out of line.
    Ems misalignment{0.012};

    double units(Ems length) const { return length * em; }
};

} // namespace zigen
