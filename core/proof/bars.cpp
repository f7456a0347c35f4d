#include "core/proof/bars.h"

#include <map>

namespace zigen {
namespace {

/// A steeper stroke is a diagonal, whose pixels are steps and have no one width. A brush face's
/// horizontals rise by about half of this.
constexpr double steepestBar = 0.25;
/// From this slope, a bar half an em long changes rows at most sizes.
constexpr double leastBarTilt = 0.02;
/// How far the slopes of a bar's two edges, and of its stretches, may differ.
constexpr double barSlopeLeeway = 0.05;
/// How far an edge may be from where the line before leads.
constexpr Ems barEdgeLeeway{0.006};
constexpr Ems widestBar{0.2};
/// Dots and the flat parts of curves cross fewer scan lines.
constexpr size_t fewestBarLines = 5;
/// A sweep passes through every tilt, and is nearly straight on fewer lines than this.
constexpr size_t fewestTiltedLines = 12;
constexpr Ems scanFlattening{0.0002};

struct ScanHit {
    double level;
    /// How the winding number changes.
    int turn;
    double slope;
    Spot spot;
};

struct SlopedRun {
    ScanRun run;
    double lowSlope;
    double highSlope;

    double slope() const { return (lowSlope + highSlope) / 2; }
};

std::map<int, std::vector<ScanHit>> hitsOfLines(const Outline& outline, Axis axis, Em em)
{
    const Axis along = otherAxis(axis);
    const double pitch = em.units() / scanLinesPerEm;
    std::map<int, std::vector<ScanHit>> lines;
    size_t index = 0;
    for (const Contour& contour : outline) {
        for (const auto& [curve, source] : contour.segments()) {
            const int count = curve.chordCount(scanFlattening * em);
            for (int i = 0; i < count; ++i) {
                const Point from = i == 0 ? curve.start() : curve.at(1.0 * i / count);
                const Point to = i + 1 == count ? curve.end() : curve.at((i + 1.0) / count);
                const auto lineFrom = [&](double at) {
                    return static_cast<int>(std::ceil(at / pitch - 0.5));
                };
                const Vector run = to - from;
                for (int line = lineFrom(std::min(from[along], to[along]));
                     line < lineFrom(std::max(from[along], to[along])); ++line) {
                    const double share = ((line + 0.5) * pitch - from[along]) / run[along];
                    lines[line].push_back({from[axis] + share * run[axis],
                                           run[along] > 0 ? 1 : -1,
                                           run[axis] / run[along],
                                           {index, (i + share) / count}});
                }
            }
            ++index;
        }
    }
    return lines;
}

/// Contours that abut make one run.
std::vector<SlopedRun> runsOfLine(int line, std::vector<ScanHit> hits, Em em)
{
    std::ranges::stable_sort(hits, {}, &ScanHit::level);
    std::vector<SlopedRun> runs;
    int winding = 0;
    for (const auto& [level, turn, slope, spot] : hits) {
        if (winding == 0 &&
            (runs.empty() || level - runs.back().run.body.high > scanFlattening * em))
            runs.push_back(
                {{line, static_cast<int>(runs.size()), {level, level}, spot, spot}, slope, slope});
        winding += turn;
        runs.back().run.body.high = level;
        runs.back().run.high = spot;
        runs.back().highSlope = slope;
    }
    return runs;
}

/// A bar as it is followed from line to line.
struct BarTrail {
    std::vector<ScanRun> runs;
    double firstSlope;
    double lastSlope;

    Span expectedAt(int line, Em em) const
    {
        const double rise = lastSlope * (line - runs.back().line) * em.units() / scanLinesPerEm;
        return {runs.back().body.low + rise, runs.back().body.high + rise};
    }

    bool leadsTo(const SlopedRun& next, Em em) const
    {
        const Span expected = expectedAt(next.run.line, em);
        return std::abs(next.slope() - firstSlope) <= barSlopeLeeway &&
               std::max(std::abs(expected.low - next.run.body.low),
                        std::abs(expected.high - next.run.body.high)) <= barEdgeLeeway * em;
    }
};

void addBar(std::vector<Bar>& bars, Axis axis, std::vector<ScanRun> runs, Em em)
{
    Bar bar{axis, std::move(runs)};
    const auto count = static_cast<double>(bar.runs.size());
    for (const ScanRun& run : bar.runs)
        bar.body = {bar.body.low + run.body.low / count, bar.body.high + run.body.high / count};
    const ScanRun& first = bar.runs.front();
    const ScanRun& last = bar.runs.back();
    const double length = (last.line - first.line + 1) * em.units() / scanLinesPerEm;
    bar.slope = (last.body.middle() - first.body.middle()) / length;
    // Otherwise its edges are the two ends of a stroke that runs the other way.
    if (bar.runs.size() >= (bar.isTilted() ? fewestTiltedLines : fewestBarLines) &&
        length > bar.body.length())
        bars.push_back(std::move(bar));
}

void addBarsOn(std::vector<Bar>& bars, const Outline& outline, Axis axis, Em em)
{
    std::vector<BarTrail> open;
    int previous = 0;
    for (auto& entry : hitsOfLines(outline, axis, em)) {
        const int line = entry.first;
        const std::vector<SlopedRun> runs = runsOfLine(line, std::move(entry.second), em);
        // A trail goes on through whatever crosses it, and ends where its middle is white.
        for (BarTrail& trail : std::exchange(open, {})) {
            const double middle = trail.expectedAt(line, em).middle();
            if (line == previous + 1 && std::ranges::any_of(runs, [&](const SlopedRun& each) {
                    return each.run.body.contains(middle);
                }))
                open.push_back(std::move(trail));
            else
                addBar(bars, axis, std::move(trail.runs), em);
        }
        previous = line;
        for (const SlopedRun& each : runs) {
            if (each.run.body.length() > widestBar * em || std::abs(each.slope()) > steepestBar ||
                std::abs(each.highSlope - each.lowSlope) > barSlopeLeeway)
                continue;
            const auto found = std::ranges::find_if(
                open, [&](const BarTrail& trail) { return trail.leadsTo(each, em); });
            BarTrail& trail =
                found != open.end() ? *found : open.emplace_back(BarTrail{{}, each.slope(), 0});
            trail.runs.push_back(each.run);
            trail.lastSlope = each.slope();
        }
    }
    for (BarTrail& trail : open)
        addBar(bars, axis, std::move(trail.runs), em);
}

} // namespace

bool Bar::isTilted() const
{
    return std::abs(slope) > leastBarTilt;
}

bool Bar::isParallelTo(const Bar& other) const
{
    return axis == other.axis &&
           (std::abs(slope - other.slope) <= leastBarTilt || (!isTilted() && !other.isTilted()));
}

std::vector<Bar> findBars(const Outline& outline, Em em)
{
    std::vector<Bar> bars;
    for (const Axis axis : {Axis::X, Axis::Y})
        addBarsOn(bars, outline, axis, em);
    return bars;
}

} // namespace zigen
