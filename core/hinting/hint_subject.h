#pragma once

#include "core/model/glyph.h"

namespace zigen {

/// A length on the pixel grid in 1/64 pixel, as the TrueType interpreter counts.
using Subpixels = int;
inline constexpr Subpixels onePixel = 64;

/// Contours as a font file holds them, in whole units, and where a composite puts them.
struct PlacedOutline {
    Outline outline;
    Affine transform;
};

/// A glyph as its instructions will see it: all of its parts' points, numbered in sequence.
class HintSubject {
public:
    HintSubject(const std::vector<PlacedOutline>& parts, int unitsPerEm,
                StrokeWidths recordedWidths);

    /// The parts, assembled.
    const Outline& outline() const { return outline_; }
    int unitsPerEm() const { return unitsPerEm_; }
    const StrokeWidths& recordedWidths() const { return recordedWidths_; }

    Point at(int point) const;

    /// How much the point's part is stretched on an axis.
    double stretchAt(int point, Axis axis) const;

    /// Where the interpreter finds the point at a size, with each of FreeType's roundings.
    Subpixels scaled(int point, Axis axis, int ppem) const;

private:
    struct SourcePoint {
        Point local;
        size_t part;
    };

    Outline outline_;
    std::vector<SourcePoint> points_;
    std::vector<Affine> transforms_;
    int unitsPerEm_;
    StrokeWidths recordedWidths_;
};

} // namespace zigen
