#include "core/geometry/ink.h"

namespace zigen {
namespace {

/// The parameters between which a chord lies in a box.
std::optional<Span> clipped(const Chord& chord, const Box& box)
{
    Span inside{0, 1};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double run = chord.to[axis] - chord.from[axis];
        if (run == 0)
            continue;
        const double a = (box.min[axis] - chord.from[axis]) / run;
        const double b = (box.max[axis] - chord.from[axis]) / run;
        inside = inside.overlap({std::min(a, b), std::max(a, b)});
    }
    return inside.length() > 0 ? std::optional(inside) : std::nullopt;
}

} // namespace

Ink::Ink(const Outline& outline, double tolerance) : tolerance_(tolerance)
{
    chords_.reserve(pointCount(outline) * 2);
    for (int c = 0; c < std::ssize(outline); ++c) {
        if (!outline[c].closed)
            continue;
        const auto segments = outline[c].segments();
        for (int s = 0; s < std::ssize(segments); ++s) {
            const Curve& curve = segments[s].curve;
            const int count = curve.chordCount(tolerance);
            Point from = curve.start();
            for (int i = 1; i <= count; ++i) {
                const Point to =
                    i == count ? curve.end() : curve.at(static_cast<double>(i) / count);
                if (to != from)
                    chords_.push_back({from, to, c, s});
                from = to;
            }
        }
    }
}

int Ink::winding(Point p) const
{
    int sum = 0;
    for (const Chord& chord : chords_) {
        const bool rises = chord.to.y > p.y;
        if ((chord.from.y > p.y) != rises &&
            (cross(chord.to - chord.from, p - chord.from) > 0) == rises)
            sum += rises ? 1 : -1;
    }
    return sum;
}

std::vector<Ink::Crossing> Ink::crossings(Axis along, Point through, double slope) const
{
    const Vector normal = along == Axis::X ? Vector{-slope, 1} : Vector{1, -slope};
    const double level = dot(through - Point{}, normal);
    std::vector<Crossing> found;
    found.reserve(16);
    for (const Chord& chord : chords_) {
        const double a = dot(chord.from - Point{}, normal) - level;
        const double b = dot(chord.to - Point{}, normal) - level;
        if ((a > 0) != (b > 0))
            found.push_back({lerp(chord.from, chord.to, a / (a - b))[along], b > 0 ? 1 : -1});
    }
    std::ranges::sort(found, {}, &Crossing::at);
    return found;
}

std::vector<Span> Ink::spans(Axis along, Point through, double slope) const
{
    std::vector<Span> black;
    int sum = 0;
    for (const Crossing& crossing : crossings(along, through, slope)) {
        // Shapes that abut make one span.
        if (sum == 0 && (black.empty() || crossing.at - black.back().high > tolerance_ / 100))
            black.push_back({crossing.at, crossing.at});
        sum += crossing.direction;
        black.back().high = crossing.at;
    }
    return black;
}

bool Ink::isSolid(const Box& box) const
{
    if (box.isEmpty())
        return true;
    for (const Chord& chord : chords_) {
        if (!box.intersects(Box::spanning(chord.from, chord.to)))
            continue;
        const auto inside = clipped(chord, box);
        if (!inside)
            continue;
        const Vector run = chord.to - chord.from;
        const Vector aside = Vector{-run.y, run.x} * (tolerance_ / 10 / run.length());
        for (const double share : {0.5, 0.1, 0.9}) {
            const Point p = chord.from + run * (inside->low + share * inside->length());
            if (!contains(p + aside) || !contains(p - aside))
                return false;
        }
    }
    return contains(box.centre());
}

bool Ink::overlapsItself() const
{
    std::vector<double> levels;
    levels.reserve(chords_.size());
    for (const Chord& chord : chords_)
        levels.push_back(chord.from.y);
    std::ranges::sort(levels);
    for (size_t i = 1; i < levels.size(); ++i) {
        if (levels[i] - levels[i - 1] < tolerance_ / 10)
            continue;
        const auto found = crossings(Axis::X, {0, (levels[i - 1] + levels[i]) / 2}, 0);
        int sum = 0;
        for (size_t k = 0; k + 1 < found.size(); ++k) {
            sum += found[k].direction;
            if (std::abs(sum) > 1 && found[k + 1].at - found[k].at > tolerance_ / 10)
                return true;
        }
    }
    return false;
}

} // namespace zigen
