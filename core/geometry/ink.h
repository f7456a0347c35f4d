#pragma once
// Ink is where an outline's winding number is not zero. A chord is a straight piece that stands
// in for part of a curve. A chord inside the ink, as where two radicals overlap, is hidden.

#include "core/geometry/contour.h"

namespace zigen {

struct Chord {
    Point from;
    Point to;
    int contour = 0;
    /// An index into that contour's `segments()`.
    int segment = 0;
};

/// A stretch of one coordinate.
struct Span {
    double low = 0;
    double high = 0;

    double length() const { return high - low; }
    double middle() const { return (low + high) / 2; }
    bool contains(double value) const { return value >= low && value <= high; }

    /// The part in both. Where they are apart, its length is minus the gap.
    Span overlap(Span other) const
    {
        return {std::max(low, other.low), std::min(high, other.high)};
    }
    Span joined(Span other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
};

/// Answers where an outline is black, whichever way its contours run and however they overlap.
class Ink {
public:
    /// Curves are followed to within `tolerance`.
    Ink(const Outline& outline, double tolerance);

    /// Contour by contour, in drawing order.
    const std::vector<Chord>& chords() const { return chords_; }

    int winding(Point p) const;
    bool contains(Point p) const { return winding(p) != 0; }

    /// The black stretches of the line through `through` that climbs by `slope` for each unit
    /// `along` an axis, as rising coordinates on that axis.
    std::vector<Span> spans(Axis along, Point through, double slope = 0) const;

    /// Whether `box` is all black: no visible chord passes through it.
    bool isSolid(const Box& box) const;

    /// Whether some area is inked twice.
    bool overlapsItself() const;

private:
    struct Crossing {
        double at;
        int direction;
    };

    std::vector<Crossing> crossings(Axis along, Point through, double slope) const;

    std::vector<Chord> chords_;
    double tolerance_;
};

} // namespace zigen
