#include "core/editing/stroke_drawing.h"

#include "core/analysis/font_profile.h"
#include "core/base/error.h"
#include "core/geometry/cleanup.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/model/resolve.h"
#include "core/pen/stroke_styles.h"
#include "core/spines/bending.h"
#include "core/splitting/whole_strokes.h"

namespace zigen {
namespace {

constexpr Ems sampleSmoothing{0.001};
/// The shares of the strokes that are thinner than the thinnest and the widest that are kept. The
/// thin ones are from dense characters.
constexpr Span usualRanks{0.45, 0.9};
/// A turn of a tenth of a radian counts as much as being a third longer.
constexpr double costOfTurning = 3;
/// In radians: a drag that turns further from a sample is meant for another type, and a sample that
/// tilts less is level or upright but for its serif.
constexpr double farthestTurn = 0.42;
constexpr double tiltOfSerif = 0.06;
/// A stroke with a corner is stretched on each axis if it spans this share of its length on both.
constexpr double leastSpan = 0.15;
/// A curve is a side of its stroke if it spans this share of it, and an even arc if its handle is
/// within this share of its length from a parabola's.
constexpr double shareOfArc = 0.4;
constexpr double offEvenArc = 0.01;

/// How many of a stroke's ends no other stroke touches.
int freeEndsOf(const Spine& spine, Outline others, Em em)
{
    std::erase(others, spine.contour);
    const Ink ink(others, sampleSmoothing * em);
    int count = 0;
    for (const size_t end : {0U, 1U}) {
        count += std::ranges::none_of(spine.ribs, [&](const Spine::Rib& rib) {
            return rib.node == static_cast<double>(spine.nodeOfEnd(end)) &&
                   ink.contains(rib.place.on(spine.contour));
        });
    }
    return count;
}

std::vector<Spine> modelsOf(const Font& font, StrokeType type)
{
    std::vector<Spine> models;
    const auto model = font.findByName(modelStrokeName(type));
    for (const Contour& contour : model ? resolveOutline(font, *model) : Outline()) {
        if (auto spine = findSpine(contour, font.info().em()))
            models.push_back(std::move(*spine));
    }
    return models;
}

Vector runOf(const Spine& spine)
{
    return spine.nodes.back() - spine.nodes.front();
}

/// A stroke such as 横撇 ends nearly under its start, and must not be rotated to reach elsewhere,
/// or its bar would tilt. It is scaled by its height, and one arm makes up the rest.
std::optional<std::vector<Point>> nodesOfTurn(const Spine& sample, Point from, Vector run)
{
    const Vector own = runOf(sample);
    const size_t last = sample.nodes.size() - 1;
    const auto corner =
        static_cast<size_t>(std::find(sample.isCorner.begin() + 1, sample.isCorner.end(), true) -
                            sample.isCorner.begin());
    if (corner >= last || std::abs(own.x) > std::abs(own.y) || own.y * run.y <= 0)
        return std::nullopt;
    const double scale = run.y / own.y;
    const Vector rest = run - own * scale;
    const double shareAtCorner = rest.x * (sample.nodes[corner] - sample.nodes[0]).x > 0 ? 1 : 0;
    std::vector<Point> nodes{from};
    for (size_t i = 1; i <= last; ++i) {
        const double onward =
            static_cast<double>(i - std::min(i, corner)) / static_cast<double>(last - corner);
        nodes.push_back(from + (sample.nodes[i] - sample.nodes[0]) * scale +
                        rest * std::lerp(shareAtCorner, 1.0, onward));
    }
    return nodes;
}

/// A corner turns with both of its arms, which would make a level bar taper.
void keepBarLevel(const Spine& sample, Contour& drawn)
{
    const Contour& model = sample.contour;
    const Point start = sample.nodes[0];
    for (int i = 0; i < model.size(); ++i) {
        const int next = model.step(i, 1);
        const Vector side = model.points[next].at - model.points[i].at;
        if (side.y != 0 || std::abs(side.x) < distance(start, sample.nodes[1]) / 2)
            continue;
        const bool leavesStart =
            distance(model.points[i].at, start) < distance(model.points[next].at, start);
        drawn.points[leavesStart ? next : i].at.y = drawn.points[leavesStart ? i : next].at.y;
    }
}

/// The ends of a stroke do not bend, which would put a knee into a side that was one even arc.
void keepArcsEven(const Contour& model, Contour& drawn)
{
    for (int i = 0; i < model.size(); ++i) {
        const auto sideIn = [i](const Contour& contour) {
            Curve side{3};
            for (int k = 0; k < 4; ++k)
                side.points.at(k) = contour.points[(i + k) % contour.size()].at;
            return side;
        };
        const auto evenArcOf = [](const Curve& side) {
            const Point bend = lerp(lerp(side.start(), side.end(), 0.5), side.at(0.5), 2);
            return Curve{2, {side.start(), bend, side.end()}}.raised();
        };
        const Curve side = sideIn(model);
        const double length = distance(side.start(), side.end());
        if (model.points[(i + 1) % model.size()].kind != PointKind::Cubic ||
            !model.points[i].isOnCurve() || length < shareOfArc * model.bounds().size().length() ||
            distance(side.points[1], evenArcOf(side).points[1]) > offEvenArc * length)
            continue;
        const Curve even = evenArcOf(sideIn(drawn));
        for (const int k : {1, 2})
            drawn.points[(i + k) % drawn.size()].at = even.points.at(k);
    }
    restoreJoins(model, drawn);
}

} // namespace

std::vector<Spine> strokeSamples(const Font& font, StrokeType type, const Limits& limits,
                                 Progress& progress)
{
    if (std::vector<Spine> models = modelsOf(font, type); !models.empty())
        return models;
    const std::vector<GlyphId> ids = sampleOfFont(font);
    std::vector<std::vector<std::pair<int, Spine>>> found(ids.size());
    runInParallel(Message::tr("Finding strokes"), ids.size(), progress, [&](size_t i) {
        const Outline outline = resolveOutline(font, ids[i]);
        Outline strokes =
            pointCount(outline) <= mostSplitPoints ? strokesAsDrawn(outline, limits) : Outline();
        for (Contour& stroke : strokes)
            stroke = simplified(stroke, sampleSmoothing * limits.em);
        for (const Contour& stroke : strokes) {
            if (const auto spine = findSpine(stroke, limits.em);
                spine && typeOf(*spine, limits.em) == type)
                found[i].emplace_back(freeEndsOf(*spine, strokes, limits.em), *spine);
        }
    });
    std::map<int, std::vector<Spine>> byFreeEnds;
    for (auto& ofGlyph : found) {
        for (auto& [free, spine] : ofGlyph)
            byFreeEnds[free].push_back(std::move(spine));
    }
    if (byFreeEnds.empty())
        throw Error(
            Message::tr("No stroke %1 was found in the font. Draw the first one with the pen.")
                .arg(strokeTypeName(type)));
    std::vector<Spine>& best = byFreeEnds.rbegin()->second;
    std::ranges::stable_sort(best, {}, &Spine::width);
    const auto rank = [&](double share) {
        return best.begin() + static_cast<ptrdiff_t>(share * static_cast<double>(best.size()));
    };
    return {rank(usualRanks.low), rank(usualRanks.high) + 1};
}

std::optional<Contour> drawnStroke(const std::vector<Spine>& samples, Point from, Point to,
                                   const std::vector<Spine>& others)
{
    Vector run = to - from;
    if (samples.empty() || run == Vector())
        return std::nullopt;
    const Spine& sample = *std::ranges::min_element(samples, {}, [&](const Spine& each) {
        return std::abs(std::log(run.length() / runOf(each).length())) +
               costOfTurning * std::abs(turnBetween(runOf(each), run));
    });
    const double turning = std::abs(turnBetween(runOf(sample), run));
    if (turning > farthestTurn && !others.empty())
        return drawnStroke(others, from, to);
    // A serif puts its node off the middle, and the body would tilt if that were made level.
    if (const Axis across = run.x == 0 ? Axis::X : Axis::Y;
        run[across] == 0 && turning < tiltOfSerif)
        run[across] = runOf(sample)[across];
    if (run.length() <
        std::min(sample.ends[0].length + sample.ends[1].length, runOf(sample).length()))
        return std::nullopt;
    const Vector own = runOf(sample);
    const Vector turn = Vector{dot(own, run), cross(own, run)} * (1 / dot(own, own));
    const bool spansBoth = std::min(own.x * unit(run).x, own.y * unit(run).y) > 0 &&
                           std::min(std::abs(own.x), std::abs(own.y)) > leastSpan * own.length();
    const Affine map = spansBoth ? Affine::scaling(run.x / own.x, run.y / own.y)
                                 : Affine{turn.x, turn.y, -turn.y, turn.x};
    std::vector<Point> nodes = sample.nodes;
    for (Point& node : nodes)
        node = from + map(node - sample.nodes.front());
    if (!spansBoth)
        nodes = nodesOfTurn(sample, from, run).value_or(nodes);
    Contour contour = bent(sample, withShortArmsEased(sample, nodes));
    keepArcsEven(sample.contour, contour);
    if (nodes.size() > 2 && std::abs(nodes[1].y - nodes[0].y) < 1)
        keepBarLevel(sample, contour);
    for (ContourPoint& point : contour.points)
        point.at = rounded(point.at + Vector{1e-3, 1e-3});
    return contour;
}

std::vector<Spine> plainModelsBeside(const Font& font, StrokeType type)
{
    std::vector<Spine> models;
    for (int i = 0; type <= StrokeType::Ti && i <= static_cast<int>(StrokeType::Ti); ++i)
        std::ranges::move(modelsOf(font, static_cast<StrokeType>(i)), std::back_inserter(models));
    return models;
}

} // namespace zigen
