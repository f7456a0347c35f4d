#pragma once

#include <cmath>

namespace zigen {

enum class Axis { X, Y };

constexpr Axis otherAxis(Axis axis)
{
    return axis == Axis::X ? Axis::Y : Axis::X;
}

/// A displacement, in font units.
struct Vector {
    double x = 0;
    double y = 0;

    double length() const { return std::sqrt(x * x + y * y); }
    double operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    double& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    bool operator==(const Vector&) const = default;

    friend Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y}; }
    friend Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
    friend Vector operator-(Vector a) { return {-a.x, -a.y}; }
    friend Vector operator*(Vector a, double factor) { return {a.x * factor, a.y * factor}; }
    friend double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }
    friend double cross(Vector a, Vector b) { return a.x * b.y - a.y * b.x; }
    friend Vector rounded(Vector a) { return {std::floor(a.x + 0.5), std::floor(a.y + 0.5)}; }
};

/// In radians, positive to the left.
inline double turnBetween(Vector in, Vector out)
{
    return std::atan2(cross(in, out), dot(in, out));
}

/// A place, in font units, with y going up.
struct Point {
    double x = 0;
    double y = 0;

    double operator[](Axis axis) const { return axis == Axis::X ? x : y; }
    double& operator[](Axis axis) { return axis == Axis::X ? x : y; }
    bool operator==(const Point&) const = default;

    friend Point operator+(Point a, Vector b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Vector b) { return {a.x - b.x, a.y - b.y}; }
    friend Vector operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend double distance(Point a, Point b) { return (a - b).length(); }
    friend Point lerp(Point a, Point b, double t) { return a + (b - a) * t; }

    /// Halves go up on both sides of zero, so rounding commutes with whole moves.
    friend Point rounded(Point a) { return {std::floor(a.x + 0.5), std::floor(a.y + 0.5)}; }
};

/// The point that has `onAxis` as its `axis` coordinate and `across` as its other one.
inline Point pointAt(Axis axis, double onAxis, double across)
{
    return axis == Axis::X ? Point{onAxis, across} : Point{across, onAxis};
}

} // namespace zigen
