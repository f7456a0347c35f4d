#include "core/strokes/lines.h"

#include <span>

namespace zigen {
namespace {

class LineFinder {
public:
    LineFinder(const Ink& ink, Axis axis, const StrokeSettings& settings)
        : ink_(ink), axis_(axis), along_(otherAxis(axis)), settings_(settings)
    {
    }

    void addContour(const Contour& contour, int firstPoint, std::span<const Chord> chords)
    {
        const auto segments = contour.segments();
        const size_t count = chords.size();
        const auto direction = [&](const Chord& chord) {
            const int whole = waveringDirection(segments[chord.segment].curve);
            return whole != 0 ? whole : directionOf(chord);
        };
        std::vector<Chord> run;
        run.reserve(count);
        for (size_t start = 0; start < count; ++start) {
            const int way = direction(chords[start]);
            if (way == 0 || way == direction(chords[(start + count - 1) % count]))
                continue;
            run.clear();
            for (size_t i = start; i < start + count && direction(chords[i % count]) == way; ++i)
                run.push_back(chords[i % count]);
            Line line = lineThrough(run);
            if (line.extent.length() < settings_.units(settings_.shortestSegment))
                continue;
            takePoints(line, run, segments, firstPoint);
            takeCore(line, run, chords, segments, firstPoint);
            if (!line.points.empty())
                addVisibleParts(line, deviation(line, run));
        }
    }

    std::vector<Line> take() { return std::move(lines_); }

private:
    /// 1 or -1 for a flat chord, and 0 for any other.
    int directionOf(const Chord& chord) const
    {
        const Vector run = chord.to - chord.from;
        if (std::abs(run[axis_]) > settings_.flatSlope * std::abs(run[along_]))
            return 0;
        return run[along_] > 0 ? 1 : -1;
    }

    /// The same for a whole segment, by the epsilon rule.
    int waveringDirection(const Curve& curve) const
    {
        if (settings_.waver == Ems())
            return 0;
        const double steepest = curve.degree == 1 ? 0.3 : 0.15;
        const auto [low, high] =
            std::ranges::minmax(std::span(curve.points).first(curve.degree + 1), {},
                                [this](Point p) { return p[axis_]; });
        const double run = (curve.end() - curve.start())[along_];
        if (high[axis_] - low[axis_] >=
            std::min(settings_.units(settings_.waver), steepest * std::abs(run)))
            return 0;
        return run > 0 ? 1 : -1;
    }

    Line lineThrough(const std::vector<Chord>& run) const
    {
        const Point from = run.front().from;
        const Vector whole = run.back().to - from;
        Line line;
        line.extent = {from[along_] + std::min(0.0, whole[along_]),
                       from[along_] + std::max(0.0, whole[along_])};
        line.slope = whole[axis_] / whole[along_];
        for (const Chord& chord : run) {
            line.level += (chord.from[axis_] + chord.to[axis_]) / 2 *
                          ((chord.to - chord.from)[along_] / whole[along_]);
        }
        return line;
    }

    double deviation(const Line& line, const std::vector<Chord>& run) const
    {
        double worst = 0;
        for (const Chord& chord : run)
            worst = std::max(worst, std::abs(chord.to[axis_] - line.levelAt(chord.to[along_])));
        return worst;
    }

    /// Both ends of each straight segment, and those points of a curve that lie on the line.
    void takePoints(Line& line, const std::vector<Chord>& run, const std::vector<Segment>& segments,
                    int firstPoint) const
    {
        line.points.reserve(8);
        const double reach = deviation(line, run) + 4 * settings_.units(settings_.flattening);
        for (const Chord& chord : run) {
            const Segment& segment = segments[chord.segment];
            line.straight = line.straight || segment.curve.degree == 1;
            for (int k = 0; k <= segment.curve.degree; ++k) {
                const Point p = segment.curve.points[k];
                const double along = std::clamp(p[along_], line.extent.low, line.extent.high);
                const int index = firstPoint + segment.source[k];
                if (segment.source[k] != Segment::implied &&
                    std::abs(p[axis_] - line.levelAt(along)) <= reach &&
                    std::ranges::find(line.points, index) == line.points.end())
                    line.points.push_back(index);
            }
        }
    }

    void takeCore(Line& line, const std::vector<Chord>& run, std::span<const Chord> chords,
                  const std::vector<Segment>& segments, int firstPoint) const
    {
        for (size_t i = 0; i < run.size(); ++i) {
            const int index = run[i].segment;
            const auto& [curve, source] = segments[index];
            if ((i > 0 && run[i - 1].segment == index) ||
                (curve.degree > 1 &&
                 (line.straight ||
                  std::ranges::count(run, index, &Chord::segment) !=
                      std::ssize(std::ranges::equal_range(chords, index, {}, &Chord::segment)))))
                continue;
            EdgeCore part{{}, std::abs((curve.end() - curve.start())[along_]), 0};
            part.moment = part.length * (curve.start()[axis_] + curve.end()[axis_]) / 2;
            for (const int point : std::span(source).first(curve.degree + 1)) {
                if (point != Segment::implied)
                    part.points.push_back(firstPoint + point);
            }
            line.core.add(part);
        }
    }

    /// Keeps the stretches that have ink on one side only.
    void addVisibleParts(const Line& line, double deviation)
    {
        const double aside = deviation + settings_.units(settings_.flattening);
        const auto blackBeside = [&](double offset) {
            return ink_.spans(along_, pointAt(axis_, line.level + offset, line.extent.middle()),
                              line.slope, {line.extent.low - aside, line.extent.high + aside});
        };
        const std::array sides{blackBeside(-aside), blackBeside(aside)};
        for (const bool above : {false, true}) {
            for (const Span& black : sides[above ? 1 : 0]) {
                Span rest = black.overlap(line.extent);
                for (const Span& hidden : sides[above ? 0 : 1]) {
                    if (hidden.overlap(rest).length() <= 0)
                        continue;
                    addPart(line, {rest.low, hidden.low}, above);
                    rest.low = hidden.high;
                }
                addPart(line, rest, above);
            }
        }
    }

    void addPart(const Line& whole, Span extent, bool inkAbove)
    {
        if (extent.length() >= settings_.units(settings_.shortestSegment))
            lines_.push_back({extent, whole.levelAt(extent.middle()), whole.slope, inkAbove,
                              whole.straight, whole.points, whole.core});
    }

    const Ink& ink_;
    Axis axis_;
    Axis along_;
    const StrokeSettings& settings_;
    std::vector<Line> lines_;
};

} // namespace

void EdgeCore::add(const EdgeCore& other)
{
    const size_t count = points.size();
    for (const int point : other.points) {
        if (std::ranges::find(points, point) == points.end())
            points.push_back(point);
    }
    if (points.size() > count) {
        length += other.length;
        moment += other.moment;
    }
}

std::vector<Line> findLines(const Outline& outline, const Ink& ink, Axis axis,
                            const StrokeSettings& settings)
{
    LineFinder finder(ink, axis, settings);
    int firstPoint = 0;
    for (int c = 0; c < std::ssize(outline); ++c) {
        const auto chords = std::ranges::equal_range(ink.chords(), c, {}, &Chord::contour);
        finder.addContour(outline[c], firstPoint, {chords.begin(), chords.end()});
        firstPoint += outline[c].size();
    }
    return finder.take();
}

} // namespace zigen
