#include "core/proof/bitmap_faults.h"

#include "core/base/error.h"
#include "core/strokes/strokes.h"

#include <numeric>

namespace zigen {
namespace {

/// The size at which the design is read.
constexpr int designPpem = 1024;
constexpr int scanLinesPerEm = 64;
/// A stroke has at least so many scan lines, and two strokes face each other on so many.
constexpr size_t shortestProbe = 5;
constexpr size_t shortestFacingLines = 3;
/// Widths, and gaps, within these shares of each other must get the same pixels.
constexpr double sameWidth = 0.12;
constexpr double sameGap = 0.06;
/// In pixels.
constexpr double farthestPoint = 1.5;
/// A bar is an outer one within this of the end of a glyph that is at least this tall, in ems.
constexpr double outerBarReach = 0.07;
constexpr double fullHeight = 0.7;

bool differLittle(double a, double b, double share)
{
    return std::abs(a - b) <= share * std::max(a, b);
}

std::vector<Curve> curvesOf(const Outline& outline)
{
    std::vector<Curve> curves;
    for (const Contour& contour : outline)
        std::ranges::transform(contour.segments(), std::back_inserter(curves), &Segment::curve);
    return curves;
}

/// The black pixels across a stroke at a place, or within a pixel of it: the first, and one past
/// the last.
std::optional<std::pair<int, int>> runAt(const Bitmap& bitmap, Axis axis, Point place)
{
    if (bitmap.coverage.empty())
        return std::nullopt;
    const int line = static_cast<int>(std::floor(place[otherAxis(axis)]));
    const auto isBlack = [&](int i) {
        const int column =
            axis == Axis::Y ? std::clamp(line - bitmap.left, 0, bitmap.width - 1) : i - bitmap.left;
        const int row = axis == Axis::Y ? bitmap.top - 1 - i
                                        : std::clamp(bitmap.top - 1 - line, 0, bitmap.height - 1);
        return column >= 0 && column < bitmap.width && row >= 0 && row < bitmap.height &&
               bitmap.at(column, row) > 0;
    };
    int low = static_cast<int>(std::floor(place[axis]));
    if (!isBlack(low))
        low += place[axis] - low < 0.5 ? -1 : 1;
    if (!isBlack(low))
        return std::nullopt;
    int high = low;
    while (isBlack(low - 1))
        --low;
    while (isBlack(high))
        ++high;
    return std::pair(low, high);
}

/// The lower quartile, since serifs and crossings only ever lengthen a run. Absent if half of the
/// stroke is missing.
std::optional<int> pixelWidthOf(const std::vector<std::optional<std::pair<int, int>>>& runs)
{
    std::vector<int> lengths;
    for (const auto& run : runs) {
        if (run)
            lengths.push_back(run->second - run->first);
    }
    if (2 * lengths.size() <= runs.size())
        return std::nullopt;
    std::ranges::sort(lengths);
    return lengths[lengths.size() / 4];
}

} // namespace

QString faultKey(BitmapFault fault)
{
    return std::array{"lost", "uneven", "ladder", "weight", "moved"}.at(static_cast<size_t>(fault));
}

QString faultName(BitmapFault fault)
{
    return std::array{Message::tr("lost stroke"), Message::tr("uneven widths"),
                      Message::tr("uneven gaps"), Message::tr("wrong weight"),
                      Message::tr("moved too far")}
        .at(static_cast<size_t>(fault));
}

void FaultCounts::add(BitmapFault fault)
{
    uint8_t& count = counts[static_cast<size_t>(fault)];
    if (count < std::numeric_limits<uint8_t>::max())
        ++count;
}

int FaultCounts::total() const
{
    return std::accumulate(counts.begin(), counts.end(), 0);
}

QStringList FaultCounts::list(QString (*word)(BitmapFault)) const
{
    QStringList words;
    for (const BitmapFault fault : allBitmapFaults) {
        if (has(fault))
            words << word(fault);
    }
    return words;
}

BitmapJudge::BitmapJudge(const FreeTypeFace& face, int glyph)
    : face_(face), glyph_(glyph), design_(face.fittedOutline(glyph, {designPpem, false}))
{
    findProbes();
    findFacings();
}

void BitmapJudge::findProbes()
{
    const StrokeSettings settings{.unitsPerEm = designPpem};
    const Ink ink(design_, settings.units(settings.flattening));
    const std::vector<Curve> curves = curvesOf(design_);
    std::vector<size_t> firstCurves{0};
    for (const Contour& contour : design_)
        firstCurves.push_back(firstCurves.back() + contour.segments().size());
    const auto edgeFrom = [&](Point middle, Vector way, double width) -> std::optional<Spot> {
        const auto hit = ink.castRay(middle, way, width);
        if (!hit)
            return std::nullopt;
        const size_t curve = firstCurves[hit->chord->contour] + hit->chord->segment;
        return Spot{curve, curves[curve].nearest(middle + way * hit->distance)};
    };
    constexpr double pitch = 1.0 * designPpem / scanLinesPerEm;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const Vector up = pointAt(axis, 1, 0) - Point{};
        for (const Stroke& stroke : findStrokes(design_, ink, axis, settings)) {
            Probe probe{axis, {stroke.body.low / designPpem, stroke.body.high / designPpem}, {}};
            for (const Span& segment : stroke.segments) {
                for (auto line = static_cast<int>(std::ceil(segment.low / pitch - 0.5));
                     (line + 0.5) * pitch < segment.high; ++line) {
                    const Point middle = pointAt(axis, stroke.body.middle(), (line + 0.5) * pitch);
                    const auto low = edgeFrom(middle, -up, stroke.width());
                    const auto high = edgeFrom(middle, up, stroke.width());
                    if (low && high)
                        probe.crossings.push_back({line, *low, *high});
                }
            }
            if (probe.crossings.size() >= shortestProbe)
                probes_.push_back(std::move(probe));
        }
    }
}

void BitmapJudge::findFacings()
{
    // The probes of one axis come by rising level.
    std::map<std::pair<Axis, int>, std::pair<size_t, size_t>> lastOnLine;
    std::map<std::pair<size_t, size_t>, Facing> found;
    for (size_t i = 0; i < probes_.size(); ++i) {
        for (size_t k = 0; k < probes_[i].crossings.size(); ++k) {
            const int line = probes_[i].crossings[k].line;
            const auto [last, first] = lastOnLine.try_emplace({probes_[i].axis, line}, i, k);
            const auto [below, crossing] = std::exchange(last->second, {i, k});
            if (!first && probes_[below].body.high < probes_[i].body.low)
                found.try_emplace({below, i}, Facing{below, i, {}}).first->second.lines[line] = {
                    crossing, k};
        }
    }
    for (auto& [pair, facing] : found) {
        if (facing.lines.size() >= shortestFacingLines)
            facings_.push_back(std::move(facing));
    }
}

BitmapVerdict BitmapJudge::judge(int ppem, bool hinted) const
{
    const Outline fitted = face_.fittedOutline(glyph_, {ppem, hinted});
    const Bitmap bitmap = face_.render(glyph_, {ppem, hinted});
    const std::vector<Curve> curves = curvesOf(fitted);
    BitmapVerdict verdict;

    const double scale = 1.0 * ppem / designPpem;
    double farthest = 0;
    for (size_t c = 0; c < design_.size(); ++c) {
        for (int i = 0; i < design_[c].size(); ++i) {
            const Vector move =
                fitted[c].points[i].at - Affine::scaling(scale, scale)(design_[c].points[i].at);
            farthest = std::max({farthest, std::abs(move.x), std::abs(move.y)});
            verdict.shift += move.length();
        }
    }
    verdict.shift /= static_cast<double>(std::max<size_t>(1, pointCount(design_)));
    if (farthest > farthestPoint)
        verdict.faults.add(BitmapFault::Moved);

    std::vector<Runs> runs;
    std::vector<std::optional<int>> widths;
    for (const Probe& probe : probes_) {
        Runs& own = runs.emplace_back();
        for (const auto& [line, low, high] : probe.crossings)
            own.push_back(
                runAt(bitmap, probe.axis,
                      lerp(curves[low.curve].at(low.t), curves[high.curve].at(high.t), 0.5)));
        if (!widths.emplace_back(pixelWidthOf(own)))
            verdict.faults.add(BitmapFault::Lost);
    }
    judgeGaps(runs, widths, verdict.faults);
    judgeWidths(widths, ppem, verdict);

    const Box box = bounds(design_);
    const Span height{box.min.y / designPpem, box.max.y / designPpem};
    if (const auto edges = barEdges(curves); !edges.empty() && height.length() > fullHeight) {
        const auto [lowest, highest] = std::ranges::minmax(edges);
        for (const auto& [design, row] : {lowest, highest}) {
            if (std::min(design - height.low, height.high - design) < outerBarReach)
                verdict.outerRows.push_back({design, static_cast<int>(std::lround(row))});
        }
    }
    return verdict;
}

void BitmapJudge::judgeGaps(const std::vector<Runs>& runs, std::vector<std::optional<int>>& widths,
                            FaultCounts& faults) const
{
    std::vector<int> gaps;
    for (const Facing& facing : facings_) {
        int& gap = gaps.emplace_back(0);
        for (const auto& [line, crossings] : facing.lines) {
            const auto& below = runs[facing.below][crossings.first];
            const auto& above = runs[facing.above][crossings.second];
            if (below && above)
                gap = std::max(gap, above->first - below->second);
        }
        if (gap == 0) {
            faults.add(BitmapFault::Lost);
            widths[facing.below] = widths[facing.above] = std::nullopt;
        }
    }
    const auto designed = [&](const Facing& facing) {
        return probes_[facing.above].body.low - probes_[facing.below].body.high;
    };
    for (size_t i = 0; i < facings_.size(); ++i) {
        for (size_t k = 0; k < facings_.size(); ++k) {
            const Facing& a = facings_[i];
            const Facing& b = facings_[k];
            if (a.above == b.below && gaps[i] != gaps[k] && std::min(gaps[i], gaps[k]) > 0 &&
                differLittle(designed(a), designed(b), sameGap) &&
                std::ranges::count_if(a.lines, [&](auto& line) {
                    return b.lines.contains(line.first);
                }) >= static_cast<int>(shortestFacingLines))
                faults.add(BitmapFault::Ladder);
        }
    }
}

void BitmapJudge::judgeWidths(const std::vector<std::optional<int>>& widths, int ppem,
                              BitmapVerdict& verdict) const
{
    for (size_t i = 0; i < probes_.size(); ++i) {
        if (!widths[i])
            continue;
        const BitmapVerdict::Drawn own{probes_[i].body.length(), *widths[i]};
        auto& parallel = verdict.widths[static_cast<size_t>(probes_[i].axis)];
        if (std::abs(own.pixels - own.design * ppem) > 1)
            verdict.faults.add(BitmapFault::Weight);
        if (!verdict.faults.has(BitmapFault::Uneven) &&
            std::ranges::any_of(parallel, [&](const auto& other) {
                return other.pixels != own.pixels &&
                       differLittle(other.design, own.design, sameWidth);
            }))
            verdict.faults.add(BitmapFault::Uneven);
        parallel.push_back(own);
    }
}

std::vector<std::pair<double, double>> BitmapJudge::barEdges(const std::vector<Curve>& fitted) const
{
    std::vector<std::pair<double, double>> edges;
    for (const Probe& probe : probes_) {
        if (probe.axis != Axis::Y)
            continue;
        const auto& [line, low, high] = probe.crossings[probe.crossings.size() / 2];
        edges.emplace_back(probe.body.low, fitted[low.curve].at(low.t).y);
        edges.emplace_back(probe.body.high, fitted[high.curve].at(high.t).y);
    }
    return edges;
}

std::vector<double> BitmapJudge::blurs(int ppem) const
{
    std::vector<double> distances;
    for (const auto& [design, level] :
         barEdges(curvesOf(face_.fittedOutline(glyph_, {ppem, true, true}))))
        distances.push_back(std::abs(level - std::round(level)));
    return distances;
}

} // namespace zigen
