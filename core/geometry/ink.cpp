#include "core/geometry/ink.h"

#include "core/geometry/curve_chain.h"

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

/// Where two chords' lines meet, as a parameter on each. Absent if they are parallel.
std::optional<std::pair<double, double>> meeting(Point a, Vector run, const Chord& chord)
{
    const Vector other = chord.to - chord.from;
    const double turn = cross(run, other);
    if (turn == 0)
        return std::nullopt;
    return std::pair(cross(chord.from - a, other) / turn, cross(chord.from - a, run) / turn);
}

} // namespace

std::vector<Chord> chordsOf(const Outline& outline, double tolerance)
{
    std::vector<Chord> chords;
    chords.reserve(pointCount(outline) * 2);
    for (int c = 0; c < std::ssize(outline); ++c) {
        if (!outline[c].closed)
            continue;
        int s = 0;
        outline[c].visitSegments([&](const Segment& segment) {
            const Curve& curve = segment.curve;
            const int count = curve.chordCount(tolerance);
            Point from = curve.start();
            for (int i = 1; i <= count; ++i) {
                const Point to =
                    i == count ? curve.end() : curve.at(static_cast<double>(i) / count);
                if (to != from)
                    chords.push_back({from, to, c, s});
                from = to;
            }
            ++s;
        });
    }
    return chords;
}

Ink::Ink(const Outline& outline, double tolerance) : Ink(chordsOf(outline, tolerance), tolerance) {}

Ink::Ink(std::vector<Chord> chords, double tolerance)
    : chords_(std::move(chords)), tolerance_(tolerance)
{
    std::vector<Span> spans(chords_.size());
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::ranges::transform(chords_, spans.begin(), [axis](const Chord& chord) {
            return Span{std::min(chord.from[axis], chord.to[axis]),
                        std::max(chord.from[axis], chord.to[axis])};
        });
        bands_[static_cast<size_t>(axis)] = BandIndex(spans);
    }
    for (const Chord& chord : chords_)
        bounds_.add(chord.from);
}

template <typename Visit>
void Ink::visitNear(const Box& box, Visit&& visit) const
{
    const Axis narrow = box.size().x < box.size().y ? Axis::X : Axis::Y;
    bands_[static_cast<size_t>(narrow)].visit({box.min[narrow], box.max[narrow]},
                                              [&](size_t index) { visit(chords_[index]); });
}

template <typename Visit>
void Ink::visitPairs(Visit&& visit) const
{
    for (const Chord& a : chords_) {
        const Box box = Box::spanning(a.from, a.to);
        visitNear(box, [&](const Chord& b) {
            const bool neighbours = a.contour == b.contour && (a.to == b.from || b.to == a.from);
            if (&b <= &a || neighbours || !box.intersects(Box::spanning(b.from, b.to)))
                return;
            if (const auto at = meeting(a.from, a.to - a.from, b))
                visit(a, at->first, at->second);
        });
    }
}

bool Ink::touchesItself() const
{
    bool touches = false;
    visitPairs([&](const Chord&, double t, double u) {
        touches = touches || (t >= 0 && t <= 1 && u >= 0 && u <= 1);
    });
    return touches;
}

std::vector<Point> Ink::selfCrossings() const
{
    std::vector<Point> found;
    visitPairs([&](const Chord& chord, double t, double u) {
        if (t >= 0 && t < 1 && u >= 0 && u < 1)
            found.push_back(lerp(chord.from, chord.to, t));
    });
    return found;
}

std::optional<Ink::RayHit> Ink::castRay(Point from, Vector direction, double reach) const
{
    RayHit hit{nullptr, reach};
    const Box box = Box::spanning(from, from + direction * reach);
    visitNear(box, [&](const Chord& chord) {
        if (!box.intersects(Box::spanning(chord.from, chord.to)))
            return;
        const auto at = meeting(from, direction, chord);
        if (at && at->second >= 0 && at->second <= 1 && at->first > 2 * tolerance_ &&
            at->first < hit.distance)
            hit = {&chord, at->first};
    });
    return hit.chord ? std::optional(hit) : std::nullopt;
}

bool Ink::holds(Point from, Point to) const
{
    const double length = distance(from, to);
    return length > 0 && !castRay(from, (to - from) * (1 / length), length - 2 * tolerance_) &&
           contains(lerp(from, to, 0.5));
}

bool Ink::hasChordNear(Point p, double reach) const
{
    bool found = false;
    const Box box = Box{p, p}.grown(reach);
    visitNear(box, [&](const Chord& chord) {
        found = found || (box.intersects(Box::spanning(chord.from, chord.to)) &&
                          distanceToLineSegment(p, chord.from, chord.to) <= reach);
    });
    return found;
}

int Ink::winding(Point p) const
{
    int sum = 0;
    bands_[1].visit({p.y, p.y}, [&](size_t index) {
        const Chord& chord = chords_[index];
        const bool rises = chord.to.y > p.y;
        if ((chord.from.y > p.y) != rises &&
            (cross(chord.to - chord.from, p - chord.from) > 0) == rises)
            sum += rises ? 1 : -1;
    });
    return sum;
}

std::vector<Ink::Crossing> Ink::crossings(Axis along, Point through, double slope,
                                          Span within) const
{
    const Vector normal = along == Axis::X ? Vector{-slope, 1} : Vector{1, -slope};
    const double level = dot(through - Point{}, normal);
    std::vector<Crossing> found;
    found.reserve(16);
    const auto endAt = [&](double place) {
        return pointAt(along, place, through[otherAxis(along)] + slope * (place - through[along]));
    };
    within = within.overlap({bounds_.min[along] - tolerance_, bounds_.max[along] + tolerance_});
    if (within.length() < 0)
        return found;
    visitNear(Box::spanning(endAt(within.low), endAt(within.high)).grown(tolerance_ / 100),
              [&](const Chord& chord) {
                  const double a = dot(chord.from - Point{}, normal) - level;
                  const double b = dot(chord.to - Point{}, normal) - level;
                  if ((a > 0) == (b > 0))
                      return;
                  if (const double at = lerp(chord.from, chord.to, a / (a - b))[along];
                      at > within.low && at < within.high)
                      found.push_back({at, (b > 0) == (along == Axis::X) ? -1 : 1});
              });
    // What lies before and after counts as one crossing at each end.
    if (const int before = winding(endAt(within.low)); before != 0)
        found.push_back({within.low, before});
    int sum = 0;
    for (const Crossing& crossing : found)
        sum += crossing.direction;
    if (sum != 0)
        found.push_back({within.high, -sum});
    std::ranges::sort(found, {}, &Crossing::at);
    return found;
}

std::vector<Span> Ink::spans(Axis along, Point through, double slope, Span within) const
{
    std::vector<Span> black;
    int sum = 0;
    for (const Crossing& crossing : crossings(along, through, slope, within)) {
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
    bool solid = true;
    bool crossed = false;
    visitNear(box, [&](const Chord& chord) {
        if (!solid || !box.intersects(Box::spanning(chord.from, chord.to)))
            return;
        const auto inside = clipped(chord, box);
        if (!inside)
            return;
        crossed = true;
        const Vector run = chord.to - chord.from;
        const Vector aside = Vector{-run.y, run.x} * (tolerance_ / 10 / run.length());
        for (const double share : {0.5, 0.1, 0.9}) {
            const Point p = chord.from + run * (inside->low + share * inside->length());
            solid = solid && contains(p + aside) && contains(p - aside);
        }
    });
    // The centre may lie on a seam between shapes that abut, where the winding is not to be
    // trusted.
    return solid && (crossed || contains(box.centre()));
}

bool Ink::overlapsItself() const
{
    // A line sweeps upwards, and stops once between each two levels at which a chord starts.
    struct Rising {
        Span rise;
        double start;
        double slope;
        int direction;
        double x;
    };
    std::vector<Rising> starts;
    starts.reserve(chords_.size());
    for (const Chord& chord : chords_) {
        const bool rises = chord.to.y > chord.from.y;
        const Point low = rises ? chord.from : chord.to;
        const Point high = rises ? chord.to : chord.from;
        if (low.y != high.y)
            starts.push_back(
                {{low.y, high.y}, low.x, (high.x - low.x) / (high.y - low.y), rises ? 1 : -1, 0});
    }
    std::ranges::sort(starts, {}, [](const Rising& each) { return each.rise.low; });
    std::vector<Rising> cut;
    cut.reserve(16);
    auto next = starts.begin();
    for (double level = bounds_.min.y; level < bounds_.max.y;) {
        std::erase_if(cut, [&](const Rising& each) { return each.rise.high <= level; });
        for (; next != starts.end() && next->rise.low <= level; ++next)
            cut.push_back(*next);
        double above = next == starts.end() ? bounds_.max.y : next->rise.low;
        for (const Rising& each : cut)
            above = std::min(above, each.rise.high);
        const double below = std::exchange(level, above);
        if (above - below < tolerance_ / 10)
            continue;
        for (Rising& each : cut)
            each.x = each.start + each.slope * ((below + above) / 2 - each.rise.low);
        std::ranges::sort(cut, {}, &Rising::x);
        int sum = 0;
        for (size_t i = 0; i + 1 < cut.size(); ++i) {
            sum += cut[i].direction;
            if (std::abs(sum) > 1 && cut[i + 1].x - cut[i].x > tolerance_ / 10)
                return true;
        }
    }
    return false;
}

} // namespace zigen
