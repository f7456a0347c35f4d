#include "core/pen/stroke_pen.h"

#include "core/geometry/curve_chain.h"

namespace zigen {
namespace {

/// The sine of the narrowest angle at which two edges are made to meet.
constexpr double flattestSlide = 0.2;

Vector rightOf(Vector way)
{
    return {way.y, -way.x};
}

/// Goes round a stroke with the ink on its left: out along one side, and back along the other.
class StrokePen {
public:
    StrokePen(const PenPath& path, double width, StrokeStyle style,
              const std::array<PenCap, 2>& caps)
        : width_(width), caps_(caps), style_(style)
    {
        for (Point from = path.from; const PenPath::Arm& arm : path.arms)
            runs_.push_back({std::exchange(from, arm.to), arm.to, arm.bend,
                             width / 2 * arm.startWidth, width / 2 * arm.endWidth, arm.fullness});
        for (const Run& run : std::vector(runs_.rbegin(), runs_.rend()))
            runs_.push_back(
                {run.to, run.from, run.bend, run.endReach, run.startReach, run.fullness});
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
        double fullness;

        Vector setsOut() const { return unit(bend.value_or(to) - from); }
        Vector arrives() const { return unit(to - bend.value_or(from)); }

        Curve side() const
        {
            const Point start = from + rightOf(setsOut()) * startReach;
            const Point end = to + rightOf(arrives()) * endReach;
            if (!bend)
                return {1, {start, end}};
            const double reach =
                fullness * (startReach + endReach) / 2 / (1 + dot(setsOut(), arrives()));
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
        if (std::abs(cross(in, out)) < flattestSlide)
            return lines(run, {});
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

    /// Along its own side, until it is on the line through `centre`.
    static void slideOnto(Point& corner, Vector way, Point centre, Vector along)
    {
        if (std::abs(cross(way, along)) > flattestSlide)
            corner = corner + way * (cross(centre - corner, along) / cross(way, along));
    }

    Chain cap(size_t run)
    {
        using enum PenCap::Kind;
        const Point tip = runs_[run].to;
        const Vector way = runs_[run].arrives();
        const auto [kind, size, along] = caps_.at(run + 1 == runs_.size() ? 0 : 1);
        Point& right = endOf(run);
        Point& left = startAfter(run);
        switch (kind) {
        case Round:
            return arcs(run, way);
        case Serif:
            left = left - way * (128 * size);
            return lines(run, {right - rightOf(way) * 18,
                               tip - way * (78 * size) - rightOf(way) * (14 + 62 * size)});
        case Beak:
            right = right - way * (62 * size);
            return lines(run, {right + (rightOf(way) * 30 + way * 34) * size});
        case Shoulder:
            slideOnto(left, way, tip + Vector{0, 10}, {1, 0});
            slideOnto(right, way, tip - Vector{0, 10 + 30 * size}, {1, 0});
            return lines(run, {right + (rightOf(way) * 34 + way * 32) * size,
                               lerp(left, right + way * 50, 0.45) + Vector{0, 46 * size}});
        case Foot:
            left = left - way * (24 * size);
            break;
        case Blade:
            left = left + way * (40 * size);
            right = right - way * (40 * size);
            break;
        case Cut:
            if (along != Vector()) {
                slideOnto(left, way, tip, along);
                slideOnto(right, way, tip, along);
            }
        }
        return lines(run, {});
    }

    double width_;
    std::array<PenCap, 2> caps_;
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

Contour penStroke(const PenPath& path, double width, StrokeStyle style,
                  const std::array<PenCap, 2>& caps)
{
    return StrokePen(path, width, style, caps).draw();
}

Contour penStroke(const PenPath& path, double width, StrokeStyle style, StrokeType type)
{
    using enum PenCap::Kind;
    std::array<PenCap, 2> caps;
    if (style == StrokeStyle::Rounded) {
        caps.fill({Round});
    } else if (style == StrokeStyle::Song) {
        const PenPath::Arm& first = path.arms.front();
        if (unit(path.from - first.bend.value_or(first.to)).y > 0.5 && first.startWidth >= 1)
            caps[0] = {Beak};
        caps[1] = {type == StrokeType::Dian        ? Round
                   : type == StrokeType::Heng      ? Serif
                   : type == StrokeType::Na        ? Blade
                   : path.arms.back().endWidth < 1 ? Cut
                                                   : Foot};
    }
    return penStroke(path, width, style, caps);
}

} // namespace zigen
