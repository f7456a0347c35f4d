#include "core/analysis/regularize.h"

#include "core/base/error.h"
#include "core/model/resolve.h"

namespace zigen {
namespace {

/// Wider than this many times the median, it is a serif or a blot.
constexpr double outlierFactor = 2;

using Levels = std::map<int, double>;

double medianWidth(const std::vector<Stroke>& strokes, Axis axis)
{
    std::vector<std::pair<double, double>> widths;
    double total = 0;
    for (const Stroke& stroke : strokes) {
        if (stroke.axis == axis && stroke.straight) {
            widths.emplace_back(stroke.width(), stroke.pairedLength());
            total += stroke.pairedLength();
        }
    }
    std::ranges::sort(widths);
    double passed = 0;
    for (const auto& [width, length] : widths) {
        passed += length;
        if (passed >= total / 2)
            return width;
    }
    return 0;
}

std::optional<double> settledLevel(const Levels& levels, const std::vector<int>& points)
{
    for (const int point : points) {
        if (const auto found = levels.find(point); found != levels.end())
            return found->second;
    }
    return std::nullopt;
}

/// Long strokes go first. A shorter one that shares an edge with them grows from that edge.
Levels newLevels(std::vector<Stroke> strokes, double width)
{
    std::ranges::stable_sort(strokes, std::greater(), &Stroke::pairedLength);
    Levels levels;
    for (const Stroke& stroke : strokes) {
        double low = std::floor(stroke.body.middle() - width / 2 + 0.5);
        if (const auto high = settledLevel(levels, stroke.highPoints))
            low = *high - width;
        low = settledLevel(levels, stroke.lowPoints).value_or(low);
        for (const int point : stroke.lowPoints)
            levels.emplace(point, low);
        for (const int point : stroke.highPoints)
            levels.emplace(point, low + width);
    }
    return levels;
}

/// Moves the points that have new levels. Each other point keeps its place between the two moved
/// ones around it, or travels with the nearer if it lies beyond both, as a serif does.
void applyLevels(Contour& contour, int firstPoint, Axis axis, const Levels& levels)
{
    struct Move {
        int index;
        double from;
        double by;
    };
    std::vector<Move> moves;
    for (auto level = levels.lower_bound(firstPoint);
         level != levels.end() && level->first < firstPoint + contour.size(); ++level) {
        double& value = contour.points[level->first - firstPoint].at[axis];
        moves.push_back({level->first - firstPoint, value, level->second - value});
        value = level->second;
    }
    for (size_t m = 0; m < moves.size(); ++m) {
        const Move& a = moves[m];
        const Move& b = moves[(m + 1) % moves.size()];
        for (int i = contour.step(a.index, 1); i != b.index; i = contour.step(i, 1)) {
            double& value = contour.points[i].at[axis];
            const double share =
                a.from == b.from ? 0.5 : std::clamp((value - a.from) / (b.from - a.from), 0.0, 1.0);
            value += std::round(a.by + share * (b.by - a.by));
        }
    }
}

GlyphId ownerOf(const std::vector<Part>& parts, size_t point)
{
    auto part = parts.begin();
    while (point >= pointCount(part->glyph->contours))
        point -= pointCount((part++)->glyph->contours);
    return part->glyph->id;
}

} // namespace

std::vector<Stroke> regularStrokes(const std::vector<Stroke>& strokes)
{
    std::vector<Stroke> regular;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const double widest = outlierFactor * medianWidth(strokes, axis);
        std::ranges::copy_if(strokes, std::back_inserter(regular), [&](const Stroke& stroke) {
            return stroke.axis == axis && stroke.straight && stroke.width() <= widest;
        });
    }
    return regular;
}

StrokeWidths averageWidths(const std::vector<Stroke>& strokes)
{
    Vector area;
    Vector length;
    for (const Stroke& stroke : regularStrokes(strokes)) {
        area[stroke.axis] += stroke.width() * stroke.pairedLength();
        length[stroke.axis] += stroke.pairedLength();
    }
    StrokeWidths widths;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (length[axis] > 0)
            widths.on(axis) = std::max(1.0, std::round(area[axis] / length[axis]));
    }
    return widths;
}

Regularization regularize(const Font& font, GlyphId id, StrokeWidths targets)
{
    const std::vector<Part> parts = resolveParts(font, id);
    const auto strokes =
        findStrokes(resolveOutline(font, id), {.unitsPerEm = 1.0 * font.info().unitsPerEm});
    const StrokeWidths averages = averageWidths(strokes);
    Glyph glyph = *font.glyph(id);
    const auto ownPoints = static_cast<int>(pointCount(glyph.contours));
    std::set<GlyphId> leftAlone;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const auto average = averages.on(axis);
        if (!average)
            continue;
        const double width = targets.on(axis).value_or(*average);
        if (!(width > 0))
            throw Error(Message::tr("A stroke width must be above zero."));
        std::vector<Stroke> own;
        for (const Stroke& stroke : regularStrokes(strokes)) {
            const int last =
                std::max(std::ranges::max(stroke.lowPoints), std::ranges::max(stroke.highPoints));
            if (stroke.axis == axis && last < ownPoints)
                own.push_back(stroke);
            else if (stroke.axis == axis && std::abs(stroke.width() - width) > 1)
                leftAlone.insert(ownerOf(parts, last));
        }
        const Levels levels = newLevels(std::move(own), width);
        int firstPoint = 0;
        for (Contour& contour : glyph.contours) {
            applyLevels(contour, firstPoint, axis, levels);
            firstPoint += contour.size();
        }
        glyph.strokeWidths.on(axis) = width;
    }
    return {std::move(glyph), {leftAlone.begin(), leftAlone.end()}};
}

} // namespace zigen
