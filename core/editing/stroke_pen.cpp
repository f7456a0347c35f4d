#include "core/editing/stroke_pen.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

Vector rightOf(Vector way)
{
    return {way.y, -way.x};
}

/// Goes round a stroke with the ink on its left: out along one side, and back along the other.
class StrokePen {
public:
    StrokePen(const PenPath& path, double width, StrokeStyle style, StrokeType type)
        : width_(width), type_(type), style_(style)
    {
        for (Point from = path.from; const PenPath::Arm& arm : path.arms)
            runs_.push_back({std::exchange(from, arm.to), arm.to, arm.bend,
                             width / 2 * arm.startWidth, width / 2 * arm.endWidth});
        for (const Run& run : std::vector(runs_.rbegin(), runs_.rend()))
            runs_.push_back({run.to, run.from, run.bend, run.endReach, run.startReach});
        std::ranges::transform(runs_, std::back_inserter(sides_), &Run::side);
    }

    Contour draw()
    {
        std::vector<Chain> links;
        for (size_t i = 0; i < runs_.size(); ++i)
            links.push_back((i + 1) % (runs_.size() / 2) == 0 ? cap(i) : join(i));
        Chain chain;
        for (size_t i = 0; i < runs_.size(); ++i) {
            chain.push_back(sides_[i]);
            std::ranges::copy(links[i], std::back_inserter(chain));
        }
        for (Curve& curve : chain) {
            curve = curve.degree == 2 ? curve.raised() : curve;
            std::ranges::transform(curve.points, curve.points.begin(),
                                   [](Point p) { return rounded(p); });
        }
        return contourOf(chain, true);
    }

private:
    struct Run {
        Point from;
        Point to;
        std::optional<Point> bend;
        /// Half of the width.
        double startReach;
        double endReach;

        Vector setsOut() const { return unit(bend.value_or(to) - from); }
        Vector arrives() const { return unit(to - bend.value_or(from)); }

        Curve side() const
        {
            const Point start = from + rightOf(setsOut()) * startReach;
            const Point end = to + rightOf(arrives()) * endReach;
            if (!bend)
                return {1, {start, end}};
            const double reach = (startReach + endReach) / 2 / (1 + dot(setsOut(), arrives()));
            return {2, {start, *bend + rightOf(setsOut() + arrives()) * reach, end}};
        }
    };

    Point& endOf(size_t run) { return sides_[run].points[sides_[run].degree]; }
    Point& startAfter(size_t run) { return sides_[(run + 1) % sides_.size()].points[0]; }

    /// From one side to the next, through some corners.
    Chain lines(size_t run, std::vector<Point> corners)
    {
        corners.push_back(startAfter(run));
        Chain chain;
        for (Point from = endOf(run); const Point to : corners)
            chain.push_back({1, {std::exchange(from, to), to}});
        return chain;
    }

    /// The same by two arcs about the end of a run, which meet in the direction `out`.
    Chain arcs(size_t run, Vector out)
    {
        const Point centre = runs_[run].to;
        const auto arc = [&](Point from, Point to) {
            const double handle = 4.0 / 3 * std::tan(turnBetween(from - centre, to - centre) / 4);
            return Curve{3,
                         {from, from - rightOf(from - centre) * handle,
                          to + rightOf(to - centre) * handle, to}};
        };
        const Point middle = centre + unit(out) * runs_[run].endReach;
        return {arc(endOf(run), middle), arc(middle, startAfter(run))};
    }

    Chain join(size_t run)
    {
        const Vector in = endDirection(sides_[run]);
        const Vector out = startDirection(sides_[run + 1]);
        const Point node = runs_[run].to;
        if (dot(runs_[run].arrives(), runs_[run + 1].setsOut()) > 0.95) {
            endOf(run) = startAfter(run) = lerp(endOf(run), startAfter(run), 0.5);
            return {};
        }
        const bool isOuter = cross(in, out) > 0;
        if (isOuter && style_ == StrokeStyle::Rounded)
            return arcs(run, in - out);
        if (isOuter && style_ == StrokeStyle::Song &&
            runs_[run + 1].startReach == width_ / 2 * songBar) {
            // The shoulder, which is met on the way back.
            endOf(run) = endOf(run) - in * 38;
            startAfter(run) = startAfter(run) + out * 40;
            return lines(run, {node + Vector{66, -8}, node + Vector{-4, 54}});
        }
        const Point mitre =
            endOf(run) + in * (cross(startAfter(run) - endOf(run), out) / cross(in, out));
        if (isOuter && distance(mitre, node) > 0.8 * width_) {
            endOf(run) = lerp(endOf(run), mitre, 0.3);
            startAfter(run) = lerp(startAfter(run), mitre, 0.3);
            return lines(run, {});
        }
        endOf(run) = startAfter(run) = mitre;
        return {};
    }

    Chain cap(size_t run)
    {
        const Run& last = runs_[run];
        const Vector way = last.arrives();
        const bool isStart = run + 1 == runs_.size();
        const bool isSong = style_ == StrokeStyle::Song;
        if (style_ == StrokeStyle::Rounded || (isSong && !isStart && type_ == StrokeType::Dian))
            return arcs(run, way);
        if (isSong && !isStart && type_ == StrokeType::Heng) {
            startAfter(run) = startAfter(run) - way * 128;
            return lines(run, {endOf(run) + Vector{0, 18}, last.to + Vector{-78, 76}});
        }
        if (isSong && isStart && way.y > 0.5 && last.endReach >= width_ / 2) {
            // The head of a stem or a sweep juts to the right.
            endOf(run) = endOf(run) - way * 62;
            return lines(run, {endOf(run) + rightOf(way) * 30 + way * 34});
        }
        if (isSong && !isStart && last.endReach >= width_ / 2) {
            // A slanted foot.
            const bool isNa = type_ == StrokeType::Na;
            startAfter(run) = startAfter(run) + way * (isNa ? 40 : -24);
            endOf(run) = endOf(run) - way * (isNa ? 40 : 0);
        }
        return lines(run, {});
    }

    double width_;
    StrokeType type_;
    StrokeStyle style_;
    std::vector<Run> runs_;
    Chain sides_;
};

} // namespace

PenPath PenPath::untapered() const
{
    PenPath even = *this;
    for (Arm& arm : even.arms)
        arm.startWidth = arm.endWidth = 1;
    return even;
}

Contour penStroke(const PenPath& path, double width, StrokeStyle style, StrokeType type)
{
    return StrokePen(path, width, style, type).draw();
}

} // namespace zigen
