#include "core/editing/stroke_styles.h"

#include "core/geometry/curve_chain.h"
#include "core/model/font_edits.h"

namespace zigen {
namespace {

/// In thousandths of the em: a regular weight's strokes, and in a Song face its verticals.
constexpr double modelWidth = 64;
// A Song face's widths, as shares of that.
constexpr double songBar = 0.44;
constexpr double songTip = 0.14;

/// A stretch of a stroke's middle, from where the one before it ends.
struct ModelArm {
    Point to;
    /// In a Song face, at its start and at its end.
    double startWidth = 1;
    double endWidth = 1;
    /// The control of a quadratic curve.
    std::optional<Point> bend = {};
};

std::pair<Point, std::vector<ModelArm>> modelArmsOf(StrokeType type)
{
    using enum StrokeType;
    switch (type) {
    case Heng:
        return {{100, 380}, {{{900, 380}, songBar, songBar}}};
    case Pie:
        return {{620, 760}, {{{140, -10}, 1.1, songTip, Point{530, 220}}}};
    case Na:
        return {{380, 740}, {{{880, 10}, 0.25, 1.5, Point{500, 190}}}};
    case Dian:
        return {{410, 510}, {{{580, 320}, 0.2, 1.35, Point{515, 440}}}};
    case Ti:
        return {{280, 200}, {{{720, 380}, 1.2, songTip}}};
    case HengGou:
        return {{120, 600}, {{{870, 600}, songBar, songBar}, {{790, 420}, 1.1, songTip}}};
    case ShuGou:
        return {{560, 800},
                {{{560, 60}}, {{485, -15}, 1, 1.1, Point{560, -15}}, {{370, -15}, 1.1, 0.2}}};
    case XieGou:
        return {{380, 800},
                {{{750, 10}, 1, 1, Point{410, 170}},
                 {{855, 60}, 1, 0.9, Point{835, -30}},
                 {{880, 172}, 0.9, 0.2}}};
    case ShuTi:
        return {{380, 780}, {{{380, 30}}, {{720, 190}, 1.1, songTip}}};
    case ShuWan:
        return {{260, 760}, {{{260, 100}}, {{350, 10}, 1, 1, Point{260, 10}}, {{880, 10}}}};
    case ShuWanGou:
        return {{260, 780},
                {{{260, 85}},
                 {{345, 0}, 1, 1, Point{260, 0}},
                 {{770, 0}},
                 {{858, 80}, 1, 0.9, Point{848, 0}},
                 {{873, 200}, 0.9, 0.2}}};
    case HengZhe:
        return {{160, 680}, {{{820, 680}, songBar, songBar}, {{820, 40}}}};
    case HengZheGou:
        return {{160, 700},
                {{{820, 700}, songBar, songBar},
                 {{820, 60}},
                 {{745, -15}, 1, 1.1, Point{820, -15}},
                 {{630, -15}, 1.1, 0.2}}};
    case HengPie:
        return {{160, 700},
                {{{780, 700}, songBar, songBar}, {{120, -10}, 1.1, songTip, Point{640, 190}}}};
    case PieZhe:
        return {{480, 780}, {{{230, 120}, 1.1, 0.7, Point{390, 420}}, {{800, 170}, 0.9, songBar}}};
    case Shu:
    case Zhe:
        break;
    }
    return {{500, 800}, {{{500, -40}}}};
}

Vector rightOf(Vector way)
{
    return {way.y, -way.x};
}

/// Goes round a stroke with the ink on its left: out along one side, and back along the other.
class StrokePen {
public:
    StrokePen(StrokeType type, StrokeStyle style) : type_(type), style_(style)
    {
        auto [from, arms] = modelArmsOf(type);
        for (const ModelArm& arm : arms) {
            const bool isSong = style == StrokeStyle::Song;
            runs_.push_back({std::exchange(from, arm.to), arm.to, arm.bend,
                             modelWidth / 2 * (isSong ? arm.startWidth : 1),
                             modelWidth / 2 * (isSong ? arm.endWidth : 1)});
        }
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
            runs_[run + 1].startReach == modelWidth / 2 * songBar) {
            // The shoulder, which is met on the way back.
            endOf(run) = endOf(run) - in * 38;
            startAfter(run) = startAfter(run) + out * 40;
            return lines(run, {node + Vector{66, -8}, node + Vector{-4, 54}});
        }
        const Point mitre =
            endOf(run) + in * (cross(startAfter(run) - endOf(run), out) / cross(in, out));
        if (isOuter && distance(mitre, node) > 0.8 * modelWidth) {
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
        if (isSong && isStart && way.y > 0.5 && last.endReach >= modelWidth / 2) {
            // The head of a stem or a sweep juts to the right.
            endOf(run) = endOf(run) - way * 62;
            return lines(run, {endOf(run) + rightOf(way) * 30 + way * 34});
        }
        if (isSong && !isStart && last.endReach >= modelWidth / 2) {
            // A slanted foot.
            const bool isNa = type_ == StrokeType::Na;
            startAfter(run) = startAfter(run) + way * (isNa ? 40 : -24);
            endOf(run) = endOf(run) - way * (isNa ? 40 : 0);
        }
        return lines(run, {});
    }

    StrokeType type_;
    StrokeStyle style_;
    std::vector<Run> runs_;
    Chain sides_;
};

} // namespace

QString modelStrokeName(StrokeType type)
{
    return QString("stroke.") + strokeTypeKey(type);
}

Contour modelStroke(StrokeType type, StrokeStyle style)
{
    return StrokePen(type, style).draw();
}

void addModelStrokes(Font& font, StrokeStyle style)
{
    const double scale = 1 / font.info().em().thousandthsPerUnit();
    for (int i = 0; i < static_cast<int>(StrokeType::Zhe); ++i) {
        const auto type = static_cast<StrokeType>(i);
        Glyph glyph = blankGlyph(font.info(), modelStrokeName(type));
        glyph.inclusion = Inclusion::Never;
        glyph.contours = {modelStroke(type, style)};
        for (ContourPoint& point : glyph.contours[0].points)
            point.at = rounded(Point{point.at.x * scale, point.at.y * scale});
        font.add(std::move(glyph));
    }
}

} // namespace zigen
