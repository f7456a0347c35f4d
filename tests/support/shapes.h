#pragma once
// Shapes to test with, and measures of them that share no code with what they check.

#include "core/geometry/contour.h"

#include <random>

namespace zigen::test {

/// Anticlockwise.
Contour rect(double left, double bottom, double right, double top);
Contour polygon(const std::vector<Point>& corners, bool closed = true);

/// Repeats from its seed with any standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int below(int count) { return static_cast<int>(engine_() % static_cast<unsigned>(count)); }
    double between(double low, double high) { return low + (high - low) * below(1'000'000) / 1e6; }
    Point point() { return {1.0 * below(1000), 1.0 * below(1000)}; }

    /// Anticlockwise and star-shaped, of lines, quadratic splines and cubics.
    Contour blob();

private:
    std::mt19937 engine_;
};

double areaOf(const Outline& outline);

/// The furthest that either outline's contours get from the other's.
double distanceBetween(const Outline& a, const Outline& b);

/// The share of `field` that is ink in one and not the other, as Qt fills them.
double inkDifference(const Outline& a, const Outline& b, const Box& field);

/// Whether two pieces of contour pass through each other by more than `depth`.
bool hasCrossing(const Outline& outline, double depth);

} // namespace zigen::test
