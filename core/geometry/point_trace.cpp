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

class PointFinder {
public:
    PointFinder(const Outline& before, double reach) : reach_(reach)
    {
        int first = 0;
        for (const Contour& contour : before) {
            for (const auto& [curve, source] : contour.segments()) {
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
        const OldCurve* old = best(now.at(0.5), reach_, [&](const Curve& curve) {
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

} // namespace zigen
