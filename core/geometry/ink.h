#pragma once
// Ink is where an outline's winding number is not zero. A chord is a straight piece that stands
// in for part of a curve. A chord inside the ink, as where two radicals overlap, is hidden.

#include "core/geometry/band_index.h"
#include "core/geometry/contour.h"

namespace zigen {

struct Chord {
    Point from;
    Point to;
    int contour = 0;
    /// An index into that contour's `segments()`.
    int segment = 0;
};

/// Those of the closed contours, which stray no further than `tolerance` from them.
std::vector<Chord> chordsOf(const Outline& outline, double tolerance);

/// Answers where an outline is black, whichever way its contours run and however they overlap.
class Ink {
public:
    /// Curves are followed to within `tolerance`.
    Ink(const Outline& outline, double tolerance);

    /// The chords must come contour by contour, in drawing order.
    Ink(std::vector<Chord> chords, double tolerance);

    /// Contour by contour, in drawing order.
    const std::vector<Chord>& chords() const { return chords_; }

    int winding(Point p) const;
    bool contains(Point p) const { return winding(p) != 0; }

    bool hasChordNear(Point p, double reach) const;

    /// The black stretches of the line through `through` that climbs by `slope` for each unit
    /// `along` an axis, as rising coordinates on that axis. Only those in `within` are sure.
    std::vector<Span> spans(Axis along, Point through, double slope = 0,
                            Span within = {-Box::far, Box::far}) const;

    /// Whether `box` is all black: no visible chord passes through it.
    bool isSolid(const Box& box) const;

    /// Whether some area is inked twice.
    bool overlapsItself() const;

    struct RayHit {
        const Chord* chord = nullptr;
        double distance = 0;
    };

    /// The first chord along a unit direction, but for any that the ray starts on.
    std::optional<RayHit> castRay(Point from, Vector direction, double reach) const;

    /// Whether a straight line runs through ink all the way. Its ends may be on the outline.
    bool holds(Point from, Point to) const;

    /// Whether two chords that are not neighbours have a point in common.
    bool touchesItself() const;

    /// Where chords pass through each other, or one starts on another.
    std::vector<Point> selfCrossings() const;

private:
    /// Calls `visit` once for each chord that may reach into `box`.
    template <typename Visit>
    void visitNear(const Box& box, Visit&& visit) const;
    template <typename Visit>
    void visitPairs(Visit&& visit) const;

    struct Crossing {
        double at;
        int direction;
    };

    std::vector<Crossing> crossings(Axis along, Point through, double slope, Span within) const;

    std::vector<Chord> chords_;
    double tolerance_;
    Box bounds_;
    /// The chords by x and by y.
    std::array<BandIndex, 2> bands_;
};

} // namespace zigen
