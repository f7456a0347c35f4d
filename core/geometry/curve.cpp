#include "core/geometry/curve.h"

namespace zigen {
namespace {

/// De Casteljau's scheme with a parameter of its own for each round: the curve's polar form.
Point blossom(const Curve& curve, const std::array<double, 3>& parameters)
{
    auto level = curve.points;
    for (int round = 0; round < curve.degree; ++round) {
        for (int i = 0; i < curve.degree - round; ++i) {
            const double t = parameters[round];
            level[i] = t == 1 ? level[i + 1] : lerp(level[i], level[i + 1], t);
        }
    }
    return level[0];
}

} // namespace

Point Curve::at(double t) const
{
    return blossom(*this, {t, t, t});
}

Vector Curve::derivative(double t) const
{
    return (blossom(*this, {1, t, t}) - blossom(*this, {0, t, t})) * degree;
}

std::pair<Curve, Curve> Curve::split(double t) const
{
    return {part(0, t), part(t, 1)};
}

Curve Curve::part(double from, double to) const
{
    Curve piece{degree, {}};
    for (int i = 0; i <= degree; ++i)
        piece.points[i] = blossom(*this, {i > 0 ? to : from, i > 1 ? to : from, i > 2 ? to : from});
    return piece;
}

Curve Curve::raised() const
{
    if (degree == 3)
        return *this;
    const double reach = degree / 3.0;
    return {
        3,
        {start(), lerp(start(), points[1], reach), lerp(end(), points[degree - 1], reach), end()}};
}

std::vector<double> Curve::extrema(Axis axis) const
{
    std::vector<double> roots;
    const auto keep = [&](double t) {
        constexpr double atTheEnd = 1e-9;
        if (t > atTheEnd && t < 1 - atTheEnd)
            roots.push_back(t);
    };
    const double d0 = points[1][axis] - points[0][axis];
    const double d1 = points[2][axis] - points[1][axis];
    if (degree == 2 && d0 != d1)
        keep(d0 / (d0 - d1));
    if (degree == 3) {
        const double a = d0 - 2 * d1 + (points[3][axis] - points[2][axis]);
        const double b = 2 * (d1 - d0);
        const double discriminant = b * b - 4 * a * d0;
        if (discriminant > 0) {
            // This form of the solution stays accurate as `a` goes to zero.
            const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
            keep(d0 / q);
            if (a != 0)
                keep(q / a);
        }
        std::sort(roots.begin(), roots.end());
    }
    return roots;
}

Box Curve::bounds() const
{
    Box box = Box::spanning(start(), end());
    if (degree == 1 || (box.contains(points[1]) && box.contains(points[degree - 1])))
        return box;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (const double t : extrema(axis))
            box.add(at(t));
    }
    return box;
}

double Curve::area() const
{
    const Curve cubic = raised();
    const auto term = [&](int i, int j) {
        return cross(cubic.points[i] - Point{}, cubic.points[j] - Point{});
    };
    return (6 * (term(0, 1) + term(2, 3)) + 3 * (term(0, 2) + term(1, 2) + term(1, 3)) +
            term(0, 3)) /
           20;
}

int Curve::chordCount(double tolerance) const
{
    constexpr double mostChords = 256;
    double bend = 0;
    for (int i = 0; i + 2 <= degree; ++i)
        bend = std::max(bend,
                        ((points[i + 2] - points[i + 1]) - (points[i + 1] - points[i])).length());
    // Wang's bound.
    const double count = std::ceil(std::sqrt(degree * (degree - 1) * bend / (8 * tolerance)));
    return static_cast<int>(std::clamp(count, 1.0, mostChords));
}

double Curve::nearest(Point target) const
{
    if (degree == 1) {
        const Vector run = end() - start();
        return run == Vector{} ? 0
                               : std::clamp(dot(target - start(), run) / dot(run, run), 0.0, 1.0);
    }
    double best = 0;
    double bestDistance = distance(start(), target);
    const auto attempt = [&](double t) {
        const double d = distance(at(t), target);
        if (d < bestDistance) {
            best = t;
            bestDistance = d;
        }
    };
    constexpr int samples = 24;
    constexpr int halvings = 26;
    for (int i = 1; i <= samples; ++i)
        attempt(static_cast<double>(i) / samples);
    double step = 1.0 / samples;
    for (int i = 0; i < halvings; ++i) {
        step /= 2;
        const double centre = best;
        attempt(std::max(0.0, centre - step));
        attempt(std::min(1.0, centre + step));
    }
    return best;
}

} // namespace zigen
