#include "core/proof/bitmap_faults.h"

#include "core/base/error.h"

#include <numeric>

namespace zigen {
namespace {

/// The size at which the design is read.
constexpr int designPpem = 1024;
constexpr Em designEm = designPpem;
/// Two bars face each other on at least so many scan lines.
constexpr size_t shortestFacingLines = 3;
/// Widths, and gaps, within these shares of each other must get the same pixels.
constexpr double sameWidth = 0.12;
constexpr double sameGap = 0.06;
/// Tilted bars touch along some of their length only. From this share they read as one blot.
constexpr double mostTouching = 0.25;
constexpr Pixels farthestPoint{1.5};
/// A bar is an outer one within this of the end of a glyph that is at least this tall.
constexpr Ems outerBarReach{0.07};
constexpr Ems fullHeight{0.7};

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
    : face_(face), glyph_(glyph), design_(face.fittedOutline(glyph, {designPpem, false})),
      bars_(findBars(design_, designEm))
{
    findFacings();
}

void BitmapJudge::findFacings()
{
    // A bar and one of its runs, by axis, line and rank.
    std::map<std::pair<Axis, int>, std::map<int, std::pair<size_t, size_t>>> lines;
    for (size_t i = 0; i < bars_.size(); ++i) {
        for (size_t k = 0; k < bars_[i].runs.size(); ++k)
            lines[{bars_[i].axis, bars_[i].runs[k].line}][bars_[i].runs[k].rank] = {i, k};
    }
    std::map<std::pair<size_t, size_t>, Facing> found;
    for (const auto& [line, ranks] : lines) {
        for (auto low = ranks.begin(), high = std::next(low); high != ranks.end(); low = high++) {
            const auto [below, lowRun] = low->second;
            const auto [above, highRun] = high->second;
            found.try_emplace({below, above}, Facing{below, above, {}})
                .first->second.lines[line.second] = {lowRun, highRun};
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

    const double scale = PixelScale(ppem, designEm).perUnit();
    double farthest = 0;
    double moves = 0;
    for (size_t c = 0; c < design_.size(); ++c) {
        for (int i = 0; i < design_[c].size(); ++i) {
            const Vector move =
                fitted[c].points[i].at - Affine::scaling(scale, scale)(design_[c].points[i].at);
            farthest = std::max({farthest, std::abs(move.x), std::abs(move.y)});
            moves += move.length();
        }
    }
    verdict.shift = Pixels(moves / static_cast<double>(std::max<size_t>(1, pointCount(design_))));
    if (Pixels(farthest) > farthestPoint)
        verdict.faults.add(BitmapFault::Moved);

    std::vector<Runs> runs;
    std::vector<std::optional<int>> widths;
    for (const Bar& bar : bars_) {
        Runs& own = runs.emplace_back();
        for (const auto& [line, rank, body, low, high] : bar.runs)
            own.push_back(
                runAt(bitmap, bar.axis,
                      lerp(curves[low.curve].at(low.t), curves[high.curve].at(high.t), 0.5)));
        if (!widths.emplace_back(pixelWidthOf(own)))
            verdict.faults.add(BitmapFault::Lost);
    }
    judgeGaps(runs, ppem, widths, verdict.faults);
    judgeWidths(widths, ppem, verdict);

    const Box box = bounds(design_);
    if (box.isEmpty() || box.size().y / designEm <= fullHeight)
        return verdict;
    if (const Bitmap ink = bitmap.trimmed(); ink.height > 0)
        verdict.endRows = {{box.min.y / designEm, ink.top - ink.height},
                           {box.max.y / designEm, ink.top}};
    if (const auto edges = barEdges(curves); !edges.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(edges);
        for (const auto& [design, row] : {lowest, highest}) {
            if (std::min(design - box.min.y / designEm, box.max.y / designEm - design) <
                outerBarReach)
                verdict.outerRows.push_back({design, static_cast<int>(std::lround(row))});
        }
    }
    return verdict;
}

bool BitmapJudge::isClearAround(const Facing& facing, int line, int ppem) const
{
    const int reach = (scanLinesPerEm + ppem - 1) / ppem;
    for (int near = line - reach; near <= line + reach; ++near) {
        const auto found = facing.lines.find(near);
        if (found == facing.lines.end() || bars_[facing.below].runs[found->second.first].rank + 1 !=
                                               bars_[facing.above].runs[found->second.second].rank)
            return false;
    }
    return true;
}

int BitmapJudge::gapOf(const Facing& facing, const std::vector<Runs>& runs, int ppem) const
{
    int widest = 0;
    int touching = 0;
    for (const auto& [line, indices] : facing.lines) {
        const auto& below = runs[facing.below][indices.first];
        const auto& above = runs[facing.above][indices.second];
        const int gap = below && above ? above->first - below->second : 0;
        widest = std::max(widest, gap);
        touching += gap <= 0 && isClearAround(facing, line, ppem) ? 1 : 0;
    }
    return touching > mostTouching * static_cast<double>(facing.lines.size()) ? 0 : widest;
}

void BitmapJudge::judgeGaps(const std::vector<Runs>& runs, int ppem,
                            std::vector<std::optional<int>>& widths, FaultCounts& faults) const
{
    std::vector<int> gaps;
    for (const Facing& facing : facings_) {
        if (gaps.emplace_back(gapOf(facing, runs, ppem)) == 0) {
            faults.add(BitmapFault::Lost);
            widths[facing.below] = widths[facing.above] = std::nullopt;
        }
    }
    const auto designed = [&](const Facing& facing) {
        const auto [low, high] =
            std::next(facing.lines.begin(), std::ssize(facing.lines) / 2)->second;
        return bars_[facing.above].runs[high].body.low - bars_[facing.below].runs[low].body.high;
    };
    for (size_t i = 0; i < facings_.size(); ++i) {
        for (size_t k = 0; k < facings_.size(); ++k) {
            const Facing& a = facings_[i];
            const Facing& b = facings_[k];
            if (a.above == b.below && gaps[i] != gaps[k] && std::min(gaps[i], gaps[k]) > 0 &&
                bars_[a.below].isParallelTo(bars_[a.above]) &&
                bars_[b.below].isParallelTo(bars_[b.above]) &&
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
    for (size_t i = 0; i < bars_.size(); ++i) {
        if (!widths[i])
            continue;
        const BitmapVerdict::Drawn own{bars_[i].body.length() / designEm, *widths[i]};
        if (std::abs(own.pixels - own.design.count() * ppem) > 1)
            verdict.faults.add(BitmapFault::Weight);
        for (size_t k = 0; k < i && !verdict.faults.has(BitmapFault::Uneven); ++k) {
            if (widths[k] && widths[k] != widths[i] && bars_[k].isParallelTo(bars_[i]) &&
                differLittle(bars_[k].body.length(), bars_[i].body.length(), sameWidth))
                verdict.faults.add(BitmapFault::Uneven);
        }
        if (!bars_[i].isTilted())
            verdict.widths[static_cast<size_t>(bars_[i].axis)].push_back(own);
    }
}

std::vector<std::pair<Ems, double>> BitmapJudge::barEdges(const std::vector<Curve>& fitted) const
{
    std::vector<std::pair<Ems, double>> edges;
    for (const Bar& bar : bars_) {
        if (bar.axis != Axis::Y || bar.isTilted())
            continue;
        const auto& [line, rank, body, low, high] = bar.runs[bar.runs.size() / 2];
        edges.emplace_back(bar.body.low / designEm, fitted[low.curve].at(low.t).y);
        edges.emplace_back(bar.body.high / designEm, fitted[high.curve].at(high.t).y);
    }
    return edges;
}

std::vector<Pixels> BitmapJudge::blurs(int ppem) const
{
    std::vector<Pixels> distances;
    for (const auto& [design, level] :
         barEdges(curvesOf(face_.fittedOutline(glyph_, {ppem, true, true}))))
        distances.emplace_back(std::abs(level - std::round(level)));
    return distances;
}

} // namespace zigen
