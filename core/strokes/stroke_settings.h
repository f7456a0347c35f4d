#pragma once

namespace zigen {

/// The tolerances of stroke recognition. Lengths are shares of the em.
struct StrokeSettings {
    double unitsPerEm = 1000;

    /// The steepest slope at which a line still counts as horizontal or vertical.
    double flatSlope = 0.045;
    /// A segment is also flat if all its points are within this of one level.
    double waver = 0;
    /// How closely curves are followed.
    double flattening = 0.0008;
    /// The least overlap of two lines that makes a stroke segment.
    double shortestSegment = 0.008;
    /// The least length of a stroke's paired edges, in all. Dots have less.
    double shortestStroke = 0.035;
    double thinnestStroke = 0.005;
    /// Tung's "maximum stroke width allowed".
    double widestStroke = 0.17;
    /// Tung's "margin of error": how far two edges of one stroke may be out of line.
    double misalignment = 0.012;

    double units(double shareOfEm) const { return shareOfEm * unitsPerEm; }
};

} // namespace zigen
