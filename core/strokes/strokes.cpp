#include "core/strokes/strokes.h"

namespace zigen {
namespace {

struct StrokeSegment {
    const Line* low;
    const Line* high;
    Span extent;

    Span bodyAt(double along) const { return {low->levelAt(along), high->levelAt(along)}; }
    Span body() const { return bodyAt(extent.middle()); }
};

Box boxOf(Axis axis, Span body, Span extent)
{
    return {pointAt(axis, body.low, extent.low), pointAt(axis, body.high, extent.high)};
}

class StrokeFinder {
public:
    StrokeFinder(const Ink& ink, Axis axis, const StrokeSettings& settings)
        : ink_(ink), axis_(axis), settings_(settings)
    {
    }

    /// Tung 4.3.2. Sorted by where they start.
    std::vector<StrokeSegment> pairLines(const std::vector<Line>& lines) const
    {
        std::vector<StrokeSegment> segments;
        std::vector<Span> extents;
        extents.reserve(lines.size());
        for (const Line& line : lines)
            extents.push_back(line.extent);
        const BandIndex byExtent(extents);
        std::vector<size_t> facing;
        for (const Line& low : lines) {
            facing.clear();
            if (low.inkAbove)
                byExtent.visit(low.extent, [&](size_t i) {
                    if (!lines[i].inkAbove && std::abs(lines[i].level - low.level) <
                                                  2 * settings_.units(settings_.widestStroke))
                        facing.push_back(i);
                });
            std::ranges::sort(facing);
            for (const size_t index : facing) {
                const Line& high = lines[index];
                const StrokeSegment segment{&low, &high, low.extent.overlap(high.extent)};
                const double width = segment.body().length();
                if (segment.extent.length() >= settings_.units(settings_.shortestSegment) &&
                    width >= settings_.units(settings_.thinnestStroke) &&
                    width <= settings_.units(settings_.widestStroke) &&
                    isSolid(segment.bodyAt(segment.extent.low)
                                .overlap(segment.bodyAt(segment.extent.high)),
                            withoutEnds(segment.extent)))
                    segments.push_back(segment);
            }
        }
        std::ranges::stable_sort(segments, {}, [](const StrokeSegment& s) { return s.extent.low; });
        return segments;
    }

    /// Tung 4.3.3.
    std::vector<std::vector<StrokeSegment>> join(const std::vector<StrokeSegment>& segments) const
    {
        std::vector<std::vector<StrokeSegment>> chains;
        for (const StrokeSegment& segment : segments) {
            const auto chain = std::ranges::find_if(
                chains, [&](const auto& c) { return continues(c.back(), segment); });
            if (chain == chains.end())
                chains.push_back({segment});
            else
                chain->push_back(segment);
        }
        return chains;
    }

    Stroke strokeOf(const std::vector<StrokeSegment>& chain) const
    {
        Stroke stroke;
        stroke.axis = axis_;
        stroke.extent = chain.front().extent;
        for (const StrokeSegment& segment : chain)
            stroke.segments.push_back(segment.extent);
        const double length = stroke.pairedLength();
        // Averaged as offsets, so that edges on one level give exactly that level.
        const Span first = chain.front().body();
        stroke.body = first;
        for (const StrokeSegment& segment : chain) {
            const double share = segment.extent.length() / length;
            stroke.body.low += (segment.body().low - first.low) * share;
            stroke.body.high += (segment.body().high - first.high) * share;
            stroke.extent = stroke.extent.joined(segment.extent);
            stroke.straight = stroke.straight || segment.low->straight || segment.high->straight;
            addPoints(stroke.lowPoints, *segment.low);
            addPoints(stroke.highPoints, *segment.high);
            stroke.lowCore.add(segment.low->core);
            stroke.highCore.add(segment.high->core);
        }
        return stroke;
    }

    /// The two ends of a stubby stroke also face each other across solid ink. They are told from
    /// a stroke's sides by the ink between them being shorter than it is wide.
    bool isLongEnough(const Stroke& stroke) const
    {
        if (stroke.pairedLength() < settings_.units(settings_.shortestStroke))
            return false;
        const double inside = stroke.segments.front().middle();
        Span reach{-Box::far, Box::far};
        for (const double share : {0.2, 0.8}) {
            const Point through = pointAt(axis_, stroke.body.low + share * stroke.width(), inside);
            for (const Span& black : ink_.spans(otherAxis(axis_), through)) {
                if (black.contains(inside))
                    reach = reach.overlap(black);
            }
        }
        return reach.length() > stroke.width();
    }

private:
    /// A stroke's end may be cupped, so that its edges outrun the ink between them.
    Span withoutEnds(Span extent) const
    {
        const double inset =
            std::max(2 * settings_.units(settings_.flattening),
                     std::min(settings_.units(settings_.misalignment), extent.length() / 8));
        return {extent.low + inset, extent.high - inset};
    }

    /// The edges may waver, so only the middle of the body is asked about.
    bool isSolid(Span body, Span extent) const
    {
        const double inset = body.length() / 5;
        return ink_.isSolid(boxOf(axis_, {body.low + inset, body.high - inset}, extent));
    }

    bool continues(const StrokeSegment& last, const StrokeSegment& next) const
    {
        const Span a = last.bodyAt(last.extent.high);
        const Span b = next.bodyAt(next.extent.low);
        const double allowed = settings_.units(settings_.misalignment);
        return std::abs(a.low - b.low) <= allowed && std::abs(a.high - b.high) <= allowed &&
               a.overlap(b).length() > 0 &&
               isSolid(a.overlap(b), {last.extent.high, next.extent.low});
    }

    static void addPoints(std::vector<int>& points, const Line& line)
    {
        for (const int point : line.points) {
            if (std::ranges::find(points, point) == points.end())
                points.push_back(point);
        }
    }

    const Ink& ink_;
    Axis axis_;
    const StrokeSettings& settings_;
};

} // namespace

double Stroke::pairedLength() const
{
    double length = 0;
    for (const Span& segment : segments)
        length += segment.length();
    return length;
}

Box Stroke::box() const
{
    return boxOf(axis, body, extent);
}

std::vector<Stroke> findStrokes(const Outline& outline, const Ink& ink, Axis axis,
                                const StrokeSettings& settings)
{
    const StrokeFinder finder(ink, axis, settings);
    const std::vector<Line> lines = findLines(outline, ink, axis, settings);
    std::vector<Stroke> strokes;
    for (const auto& chain : finder.join(finder.pairLines(lines))) {
        Stroke stroke = finder.strokeOf(chain);
        if (finder.isLongEnough(stroke))
            strokes.push_back(std::move(stroke));
    }
    std::ranges::stable_sort(strokes, {}, [](const Stroke& s) { return s.body.middle(); });
    return strokes;
}

std::vector<Stroke> findStrokes(const Outline& outline, const StrokeSettings& settings)
{
    const Ink ink(outline, settings.units(settings.flattening));
    std::vector<Stroke> strokes = findStrokes(outline, ink, Axis::Y, settings);
    std::ranges::move(findStrokes(outline, ink, Axis::X, settings), std::back_inserter(strokes));
    return strokes;
}

} // namespace zigen
