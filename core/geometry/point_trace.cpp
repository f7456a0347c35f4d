#include "core/geometry/point_trace.h"

#include <map>

namespace zigen {
namespace {

using Blend = std::vector<PointTrace::Share>;

/// Weights and distances below this are the noise of arithmetic.
constexpr double traceNoise = 1e-6;

Blend blended(const Blend& a, const Blend& b, double t)
{
    std::map<int, double> sum;
    for (const auto& [point, weight] : a)
        sum[point] += weight * (1 - t);
    for (const auto& [point, weight] : b)
        sum[point] += weight * t;
    Blend blend;
    for (const auto& [point, weight] : sum) {
        if (std::abs(weight) > traceNoise)
            blend.push_back({point, weight});
    }
    return blend;
}

struct OldCurve {
    Curve curve;
    Box box;
    std::vector<Blend> points;

    /// The blossom: control point `k` of the part from `from` to `to`.
    Blend pointOfPart(double from, double to, int k) const
    {
        std::vector<Blend> level = points;
        for (int step = 0; step < curve.degree; ++step) {
            for (size_t i = 0; i + 1 < level.size(); ++i)
                level[i] = blended(level[i], level[i + 1], step < k ? to : from);
            level.pop_back();
        }
        return level.front();
    }
};

/// However far a point is sought, a curve is a part of an old one only if it lies this close to it.
double slackOfPart(const Curve& curve)
{
    return 1 + 0.05 * distance(curve.start(), curve.end());
}

class PointFinder {
public:
    /// With `among`, it looks only at the contours that this marks.
    PointFinder(const Outline& before, double reach, const std::vector<bool>& among = {})
        : reach_(reach)
    {
        int first = 0;
        for (const Contour& contour : before) {
            const bool isSought = among.empty() || among[&contour - before.data()];
            for (const auto& [curve, source] :
                 isSought ? contour.segments() : std::vector<Segment>()) {
                OldCurve& old =
                    curves_.emplace_back(OldCurve{curve, curve.bounds().grown(reach), {}});
                const auto whole = [first](int index) { return Blend{{first + index, 1}}; };
                for (int k = 0; k <= curve.degree; ++k)
                    old.points.push_back(
                        source[k] != Segment::implied
                            ? whole(source[k])
                            : blended(whole(source[1]),
                                      whole(contour.step(source[1], k == 0 ? -1 : 1)), 0.5));
            }
            first += contour.size();
        }
    }

    /// Fills in the blends that `blends` lacks.
    void find(const Contour& contour, std::span<Blend> blends)
    {
        const std::vector<Segment> segments = contour.segments();
        for (const auto step : {&PointFinder::findAsPart, &PointFinder::findNearby}) {
            for (const Segment& segment : segments) {
                if (std::ranges::any_of(
                        std::span(segment.source).first(segment.curve.degree + 1),
                        [&](int i) { return i != Segment::implied && blends[i].empty(); }))
                    (this->*step)(segment, blends);
            }
        }
        followNeighbours(contour, blends);
    }

private:
    /// The curve with the least `miss`. Where curves coincide, it is the first from the last found.
    const OldCurve* best(Point near, double most, const std::function<double(const Curve&)>& miss)
    {
        const size_t start = last_;
        const OldCurve* found = nullptr;
        for (size_t step = 0; step < curves_.size(); ++step) {
            const size_t i = (start + step) % curves_.size();
            if (const double own =
                    curves_[i].box.contains(near) ? miss(curves_[i].curve) : Box::far;
                own <= most) {
                most = own - traceNoise;
                found = &curves_[last_ = i];
            }
        }
        return found;
    }

    /// If the segment is a part of an old curve, perhaps raised to a cubic.
    void findAsPart(const Segment& segment, std::span<Blend> blends)
    {
        const Curve& now = segment.curve;
        const OldCurve* old =
            best(now.at(0.5), std::min(reach_, slackOfPart(now)), [&](const Curve& curve) {
                if (curve.degree != now.degree && (curve.degree != 2 || now.degree != 3))
                    return Box::far;
                const double from = curve.nearest(now.start());
                const double to = curve.nearest(now.end());
                double miss = 0;
                for (const double t : {0.0, 1 / 3.0, 2 / 3.0, 1.0})
                    miss = std::max(miss, distance(curve.at(std::lerp(from, to, t)), now.at(t)));
                return miss;
            });
        for (int k = 0; old && k <= now.degree; ++k) {
            if (segment.source[k] == Segment::implied || !blends[segment.source[k]].empty())
                continue;
            const auto point = [&](int i) {
                return old->pointOfPart(old->curve.nearest(now.start()),
                                        old->curve.nearest(now.end()), i);
            };
            blends[segment.source[k]] =
                now.degree == old->curve.degree
                    ? point(k)
                    : blended(point(std::min(k, 2)), point(std::max(k - 1, 0)), k / 3.0);
        }
    }

    /// Each point goes with the place on the old curves that its stretch of the segment is on.
    void findNearby(const Segment& segment, std::span<Blend> blends)
    {
        for (int k = 0; k <= segment.curve.degree; ++k) {
            if (segment.source[k] == Segment::implied || !blends[segment.source[k]].empty())
                continue;
            const Point at = segment.curve.at(1.0 * k / segment.curve.degree);
            if (const OldCurve* old = best(at, reach_, [&](const Curve& curve) {
                    return distance(curve.at(curve.nearest(at)), at);
                }))
                blends[segment.source[k]] = old->pointOfPart(old->curve.nearest(at), 0, 0);
        }
    }

    static void followNeighbours(const Contour& contour, std::span<Blend> blends)
    {
        if (std::ranges::all_of(blends, &Blend::empty))
            return;
        for (int i = 0; i < contour.size(); ++i) {
            if (!blends[i].empty())
                continue;
            // How many steps away the nearest point with a blend is, or the end of an open contour.
            const auto stepsTo = [&](int way) {
                int steps = 1;
                while (contour.step(i, way * steps) >= 0 &&
                       blends[contour.step(i, way * steps)].empty())
                    ++steps;
                return steps;
            };
            const int back = stepsTo(-1);
            const int on = stepsTo(1);
            const int before = contour.step(i, -back);
            const int after = contour.step(i, on);
            blends[i] = blended(blends[before < 0 ? after : before],
                                blends[after < 0 ? before : after], 1.0 * back / (back + on));
        }
    }

    double reach_;
    std::vector<OldCurve> curves_;
    size_t last_ = 0;
};

/// Point `i` of a contour is point `first + way * i` of an old one.
struct ContourSource {
    int contour = -1;
    int first = 0;
    int way = 1;

    bool operator==(const ContourSource&) const = default;
};

/// The way round an old contour by which most points are where they were, and how many are. Only
/// the present numbering is tried unless the first, the middle or the last point is among them.
std::pair<ContourSource, int> bestLoop(const Contour& old, int index, const Contour& now)
{
    std::pair<ContourSource, int> best({index}, 0);
    for (int first = 0; old.size() == now.size() && first < old.size(); ++first) {
        for (const int way : {1, -1}) {
            const auto stays = [&](int i) {
                const int source = old.step(first, way * i);
                return source >= 0 && old.points[source].at == now.points[i].at;
            };
            if (old.step(first, way * (now.size() - 1)) < 0 ||
                (first + 1 - way > 0 && !stays(0) && !stays(now.size() / 2) &&
                 !stays(now.size() - 1)))
                continue;
            int count = 0;
            for (int i = 0; i < now.size(); ++i)
                count += stays(i) ? 1 : 0;
            if (count > best.second)
                best = {{index, first, way}, count};
        }
    }
    return best;
}

std::optional<ContourSource> sameLoop(const Contour& old, int index, const Contour& now)
{
    const auto [source, count] = bestLoop(old, index, now);
    return count == now.size() ? std::optional(source) : std::nullopt;
}

std::optional<ContourSource> movedLoop(const Contour& old, int index, const Contour& now)
{
    const auto agrees = [&](int way, bool inLength) {
        for (int i = 0; i < now.size(); ++i) {
            const auto oldAt = [&](int k) { return old.points[old.step(0, way * k)]; };
            if (oldAt(i).kind != now.points[i].kind ||
                (inLength && i > 0 &&
                 std::abs(distance(oldAt(i).at, oldAt(i - 1).at) -
                          distance(now.points[i].at, now.points[i - 1].at)) > traceNoise))
                return false;
        }
        return true;
    };
    if (old.size() != now.size())
        return std::nullopt;
    // One that was rebuilt may start elsewhere. But a rectangle that is moved by its width has two
    // corners where its other two were.
    if (const auto [source, count] = bestLoop(old, index, now);
        count > 2 && source != ContourSource{index})
        return std::nullopt;
    // A contour that is flipped is reversed too.
    if (old.closed && !agrees(1, true) && agrees(-1, true))
        return ContourSource{index, 0, -1};
    return agrees(1, false) ? std::optional(ContourSource{index}) : std::nullopt;
}

std::vector<ContourSource> contourSources(const Outline& before, const Outline& after)
{
    std::vector<ContourSource> sources(after.size());
    std::vector<bool> isTaken(before.size());
    const auto take = [&](int i, int k, auto match) {
        if (const auto source = sources[i].contour < 0 && !isTaken[k]
                                    ? match(before[k], k, after[i])
                                    : std::nullopt) {
            sources[i] = *source;
            isTaken[k] = true;
        }
    };
    for (int i = 0; i < std::min(std::ssize(before), std::ssize(after)); ++i)
        take(i, i, sameLoop);
    for (const auto match : {sameLoop, movedLoop}) {
        for (int i = 0; i < std::ssize(after); ++i) {
            for (int k = 0; sources[i].contour < 0 && k < std::ssize(before); ++k)
                take(i, k, match);
        }
    }
    return sources;
}

} // namespace

std::optional<int> PointTrace::whereWent(int point) const
{
    const auto found = std::ranges::find(kept, point);
    return found == kept.end() ? std::nullopt
                               : std::optional(static_cast<int>(found - kept.begin()));
}

std::vector<Vector> PointTrace::carried(std::span<const Vector> offsets) const
{
    std::vector<Vector> result(sources.size());
    for (size_t i = 0; i < sources.size(); ++i) {
        for (const auto& [point, weight] : sources[i])
            result[i] = result[i] + offsets[point] * weight;
    }
    return result;
}

PointTrace traceEdit(Outline& contours, double reach, const std::function<void()>& edit)
{
    std::vector<ContourPoint> old;
    for (Contour& contour : contours) {
        for (ContourPoint& point : contour.points) {
            point.origin = static_cast<int32_t>(old.size());
            old.push_back(point);
        }
    }
    PointFinder finder(contours, reach);
    edit();
    PointTrace trace;
    for (Contour& contour : contours) {
        const size_t first = trace.sources.size();
        for (ContourPoint& point : contour.points) {
            const int origin = std::exchange(point.origin, -1);
            trace.kept.push_back(origin);
            trace.sources.push_back(origin < 0 ? Blend() : Blend{{origin, 1}});
        }
        const std::span blends = std::span(trace.sources).subspan(first);
        finder.find(contour, blends);
        // An edit that builds a contour anew keeps a point by making its like in the same place.
        for (int i = 0; i < contour.size(); ++i) {
            if (blends[i].size() == 1 && old[blends[i][0].point].at == contour.points[i].at)
                trace.kept[first + i] = blends[i][0].point;
        }
    }
    return trace;
}

PointTrace traceBetween(const Outline& before, const Outline& after)
{
    const std::vector<ContourSource> sources = contourSources(before, after);
    std::vector<int> firsts{0};
    std::vector<bool> isGone(before.size(), true);
    for (const Contour& contour : before)
        firsts.push_back(firsts.back() + contour.size());
    for (const ContourSource& source : sources) {
        if (source.contour >= 0)
            isGone[source.contour] = false;
    }
    // Where strokes overlap, a changed one must not take the points of its neighbours for its own.
    const bool someAreGone = std::ranges::count(isGone, true) > 0;
    std::map<std::pair<double, double>, int> gonePoints;
    for (size_t k = 0; k < before.size(); ++k) {
        for (int i = 0; isGone[k] && i < before[k].size(); ++i)
            gonePoints.try_emplace({before[k].points[i].at.x, before[k].points[i].at.y},
                                   firsts[k] + i);
    }
    Box all = bounds(before);
    all.add(bounds(after));
    PointFinder finder(before, all.isEmpty() ? 0 : all.size().length(),
                       someAreGone ? isGone : std::vector<bool>());
    PointTrace trace;
    for (size_t c = 0; c < after.size(); ++c) {
        const auto& [contour, first, way] = sources[c];
        for (int i = 0; i < after[c].size(); ++i) {
            const auto same = gonePoints.find({after[c].points[i].at.x, after[c].points[i].at.y});
            const int origin = contour >= 0 ? firsts[contour] + before[contour].step(first, way * i)
                               : same != gonePoints.end() ? same->second
                                                          : -1;
            trace.kept.push_back(origin);
            trace.sources.push_back(origin < 0 ? Blend() : Blend{{origin, 1}});
        }
        finder.find(after[c], std::span(trace.sources).last(after[c].points.size()));
    }
    return trace;
}

bool keepsNumbers(const Outline& before, const Outline& after)
{
    if (!std::ranges::equal(before, after, {}, &Contour::size, &Contour::size))
        return false;
    int index = 0;
    return std::ranges::all_of(contourSources(before, after), [&](const ContourSource& source) {
        return source == ContourSource{index++};
    });
}

std::vector<Vector> offsetsBetween(const Outline& from, const Outline& to)
{
    std::vector<Vector> offsets;
    for (size_t c = 0; c < from.size(); ++c) {
        for (int i = 0; i < from[c].size(); ++i)
            offsets.push_back(to[c].points[i].at - from[c].points[i].at);
    }
    return offsets;
}

Outline withOffsets(Outline outline, std::span<const Vector> offsets, double factor)
{
    auto offset = offsets.begin();
    for (Contour& contour : outline) {
        for (ContourPoint& point : contour.points)
            point.at = point.at + *offset++ * factor;
    }
    return outline;
}

} // namespace zigen
