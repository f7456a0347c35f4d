#include "core/guiding/track.h"

#include "core/base/assignment.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/placement.h"

namespace zigen {
namespace {

/// Added to the sides of a box before they are compared.
constexpr double thinSide = 60;
constexpr double shareOfBoxInFrame = 0.25;

// Each of these alone makes two strokes of two kinds.
/// In radians.
constexpr double turnOfOtherKind = 0.5;
/// As logarithms of the lengths, with `thinSide` added.
constexpr double stretchOfOtherKind = 1.5;
/// As a share of the length: how far the two bend apart.
constexpr double bendOfOtherKind = 0.1;
constexpr double hookOfOtherKind = 90;
/// A bar and a stem are told from a slanting stroke by less than other strokes are.
constexpr double tiltOfOtherKind = 0.25;
constexpr double tiltOfSlanting = 0.2;
constexpr double reliefOfOtherKind = 110;
/// Added to the square. A type is easily mistaken, so it counts little.
constexpr double costOfOtherType = 0.15;

double tiltOf(Vector way)
{
    return std::min({std::abs(way.x), std::abs(way.y), tiltOfSlanting});
}

} // namespace

Vector Track::outwards(size_t end) const
{
    return unit(end == 0 ? points[0] - points[1] : points[count - 1] - points[count - 2]);
}

Point Track::centre() const
{
    Vector sum;
    for (const Point point : points)
        sum = sum + (point - Point());
    return Point() + sum * (1.0 / count);
}

double Track::length() const
{
    double sum = 0;
    for (size_t i = 1; i < count; ++i)
        sum += distance(points[i - 1], points[i]);
    return sum;
}

Box Track::box() const
{
    Box box;
    for (const Point point : points)
        box.add(point);
    return box;
}

Point Track::at(double t) const
{
    const auto from = static_cast<size_t>(std::clamp(t * lastPoint, 0.0, lastPoint - 1));
    return lerp(points[from], points[from + 1], t * lastPoint - static_cast<double>(from));
}

Vector Track::wayAt(double t) const
{
    const auto from = static_cast<size_t>(std::clamp(t * lastPoint, 0.0, lastPoint - 1));
    return unit(points[from + 1] - points[from]);
}

double Track::widthAt(double t) const
{
    return std::lerp(width, ends[t < 0.5 ? 0 : 1].width, std::min(1.0, 3 * std::abs(t - 0.5)));
}

Track::Foot Track::footOf(Point p) const
{
    Foot foot;
    for (size_t i = 0; i + 1 < count; ++i) {
        const Vector leg = points[i + 1] - points[i];
        const double share =
            std::clamp(dot(p - points[i], leg) / (dot(leg, leg) + 1e-12), 0.0, 1.0);
        const Vector off = p - (points[i] + leg * share);
        if (dot(off, off) < foot.distance)
            foot = {(static_cast<double>(i) + share) / lastPoint, dot(off, off)};
    }
    return {foot.t, std::sqrt(foot.distance)};
}

double Track::distanceTo(Point p) const
{
    return std::min({footOf(p).distance, distanceToLineSegment(p, tip(0), tip(0) + ends[0].hook),
                     distanceToLineSegment(p, tip(1), tip(1) + ends[1].hook)});
}

double bowThrough(Point from, Point middle, Point to)
{
    return cross(to - from, middle - from) / (dot(to - from, to - from) + 1e-9);
}

Track Track::reversed() const
{
    Track track = *this;
    std::ranges::reverse(track.points);
    std::swap(track.ends[0], track.ends[1]);
    return track;
}

Track Track::mapped(const Affine& map) const
{
    Track track = *this;
    for (Point& point : track.points)
        point = map(point);
    return track;
}

std::vector<Track> tracksAt(const std::vector<Track>& all, const std::vector<size_t>& indices)
{
    std::vector<Track> some;
    some.reserve(indices.size());
    for (const size_t index : indices)
        some.push_back(all[index]);
    return some;
}

Box boxOf(std::span<const Track> tracks)
{
    Box box;
    for (const Track& track : tracks)
        box.add(track.box());
    return box;
}

Box frameOf(std::span<const Track> tracks)
{
    double total = 0;
    Vector sum;
    Vector squares;
    for (const Track& track : tracks) {
        const double weight = track.chord().length() + thinSide;
        for (const Point point : track.points) {
            total += weight;
            sum = sum + (point - Point()) * weight;
            squares = squares + Vector{point.x * point.x, point.y * point.y} * weight;
        }
    }
    Box frame = boxOf(tracks);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double mean = sum[axis] / total;
        const double half = std::sqrt(3 * std::max(0.0, squares[axis] / total - mean * mean));
        frame.min[axis] = std::lerp(mean - half, frame.min[axis], shareOfBoxInFrame);
        frame.max[axis] = std::lerp(mean + half, frame.max[axis], shareOfBoxInFrame);
    }
    return frame;
}

Affine mapBetweenTracks(const Box& from, const Box& to)
{
    const auto widened = [&](Box box) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double thinner = std::min(from.size()[axis], to.size()[axis]);
            box.min[axis] -= std::max(0.0, thinSide - thinner);
            box.max[axis] += std::max(0.0, thinSide - thinner);
        }
        return box;
    };
    return mapBetween(widened(from), widened(to));
}

double distanceBetween(const Track& a, const Track& b)
{
    double sum = 0;
    for (size_t i = 0; i < Track::count; i += 2)
        sum += distance(a.points[i], b.points[i]);
    return sum / (Track::lastPoint / 2 + 1);
}

double shapeDifference(const Track& a, const Track& b)
{
    const double one = std::max(a.chord().length(), 1.0);
    const double other = std::max(b.chord().length(), 1.0);
    const Vector u = a.chord() * (1 / one);
    const Vector v = b.chord() * (1 / other);
    const auto square = [](double x) { return x * x; };
    double bend = 0;
    for (const size_t i : {2U, 4U, 6U, 8U, 10U})
        bend += square(cross(u, a.points[i] - a.points[0]) / (one + thinSide) -
                       cross(v, b.points[i] - b.points[0]) / (other + thinSide));
    double sum = dot(u - v, u - v) / square(turnOfOtherKind) +
                 square((tiltOf(u) - tiltOf(v)) / tiltOfOtherKind) +
                 square(std::log((one + thinSide) / (other + thinSide)) / stretchOfOtherKind) +
                 bend / 5 / square(bendOfOtherKind) + (a.corners == b.corners ? 0 : 0.5);
    for (const size_t end : {0U, 1U}) {
        const Vector hook = a.ends.at(end).hook;
        const Vector otherHook = b.ends.at(end).hook;
        sum += (hook == Vector()) != (otherHook == Vector())
                   ? 1
                   : square((hook - otherHook).length() / (2 * hookOfOtherKind));
    }
    return std::sqrt(sum);
}

double bowWhereStraight(const Track& drawn, const Track& wanted)
{
    constexpr double straightBow = 4;
    const auto bowOf = [](const Track& track, size_t first, size_t last) {
        double bow = 0;
        for (size_t i = first + 1; i < last; ++i)
            bow = std::max(bow, distanceToLineSegment(track.points.at(i), track.points.at(first),
                                                      track.points.at(last)));
        return bow;
    };
    const auto stretches = static_cast<size_t>(drawn.corners) + 1;
    double lost = 0;
    for (size_t i = 0; i < stretches; ++i) {
        const size_t first = (i * (Track::count - 1) + stretches - 1) / stretches;
        const size_t last = (i + 1) * (Track::count - 1) / stretches;
        if (first < last && bowOf(drawn, first, last) < straightBow)
            lost = std::max(lost, bowOf(wanted, first, last));
    }
    return lost;
}

double strokeDifference(const Track& a, const Track& b)
{
    const auto square = [](double x) { return x * x; };
    double sum = square(shapeDifference(a, b)) + (a.type == b.type ? 0 : costOfOtherType);
    for (const size_t end : {0U, 1U}) {
        const auto taperOf = [end](const Track& track) {
            return track.ends.at(end).width / (track.width + 1);
        };
        if ((a.ends.at(end).hook == Vector()) != (b.ends.at(end).hook == Vector()))
            sum += costOfOtherType;
        sum += square((a.ends.at(end).relief - b.ends.at(end).relief) / reliefOfOtherKind) +
               square(taperOf(a) - taperOf(b));
    }
    return std::sqrt(sum);
}

std::vector<TrackPair> pairTracks(std::span<const Track> first, std::span<const Track> second,
                                  double reach)
{
    // Each track has a stand-in on the other side, with which it stays single.
    const auto rows = static_cast<int>(first.size());
    const auto columns = static_cast<int>(second.size());
    std::vector<PairCost> costs;
    std::vector<bool> isReversed;
    for (int k = 0; k < columns; ++k) {
        const Track back = second[k].reversed();
        for (int i = 0; i < rows; ++i) {
            const double on = distanceBetween(first[i], second[k]);
            const double cost = std::min(on, distanceBetween(first[i], back));
            if (cost < reach) {
                costs.push_back({i, rows + k, cost * cost});
                costs.push_back({rows + k, i, 0});
                isReversed.insert(isReversed.end(), 2, cost < on);
            }
        }
    }
    for (int i = 0; i < rows + columns; ++i)
        costs.push_back({i, i, reach * reach / 2});
    std::vector<TrackPair> pairs;
    for (const size_t chosen : cheapestAssignment(rows + columns, costs)) {
        if (const auto [row, column, cost] = costs[chosen]; row < rows && column >= rows)
            pairs.push_back(
                {static_cast<size_t>(row), static_cast<size_t>(column - rows), isReversed[chosen]});
    }
    return pairs;
}

} // namespace zigen
