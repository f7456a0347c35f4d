#include "core/editing/stroke_adding.h"

#include "core/editing/end_hiding.h"
#include "core/geometry/cleanup.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/guiding/tracing.h"
#include "core/spines/corners.h"

namespace zigen {
namespace {

constexpr Ems toleranceOfAdding{0.001};
/// How far from its end a stroke's serif may reach.
constexpr Ems longestSerif{0.15};
constexpr Ems reachOfDrawnHead{0.09};

void roundMovedPoints(const Contour& before, Contour& after)
{
    for (size_t i = 0; i < after.points.size(); ++i) {
        const Point from = before.points[i].at;
        after.points[i].at = from + rounded(after.points[i].at - from + Vector{1e-3, 1e-3});
    }
}

Contour withBuriedEndsPlain(Contour stroke, const Outline& ink, Point from, Point to, Em em)
{
    const Axis across = from.x == to.x ? Axis::X : Axis::Y;
    const double tolerance = toleranceOfAdding * em;
    const std::vector<Span> body = Ink({stroke}, tolerance).spans(across, lerp(from, to, 0.3));
    // One that is much wider than its body has a hook.
    if (from[across] != to[across] || body.size() != 1 ||
        stroke.bounds().size()[across] > body[0].length() + 0.7 * longestSerif * em)
        return stroke;
    const Contour whole = stroke;
    const Ink others(ink, tolerance);
    const Axis along = otherAxis(across);
    for (const auto& [end, far] : {std::pair(from, to), {to, from}}) {
        const auto isOfEnd = [&, own = end[along], other = far[along]](const ContourPoint& point) {
            const double off = std::abs(point.at[along] - own);
            return off <= longestSerif * em && off < std::abs(point.at[along] - other);
        };
        const auto isOfSerif = [&](const ContourPoint& point) {
            return isOfEnd(point) &&
                   std::abs(point.at[across] - body[0].middle()) > body[0].length() / 2 + tolerance;
        };
        if (std::ranges::none_of(stroke.points, isOfSerif) ||
            (!others.contains(end) && !others.hasChordNear(end, tolerance)))
            continue;
        for (ContourPoint& point : stroke.points) {
            if (isOfEnd(point))
                point.at[across] =
                    std::round(point.at[across] < body[0].middle() ? body[0].low : body[0].high);
        }
    }
    return stroke == whole ? whole : simplified(stroke, tolerance);
}

/// The head of a slanting stroke that starts in a bar is drawn back until it is not seen above
/// that.
Contour withHeadUnderBar(Contour stroke, const Outline& ink, Point from, Point to, Em em)
{
    const Ink others(ink, toleranceOfAdding * em);
    const Vector reach{reachOfDrawnHead * em, 0};
    const std::vector<Span> bars = others.spans(Axis::Y, from - reach);
    const auto bar = std::ranges::find_if(bars, [&](Span span) { return span.contains(from.y); });
    if (bar == bars.end() || !others.contains(from + reach) || from.x == to.x ||
        to.y > from.y - 2 * reach.x)
        return stroke;
    const double above = stroke.bounds().max.y - bar->high;
    for (ContourPoint& point : stroke.points) {
        if (above > 0 && above < reach.x / 2 && distance(point.at, from) < reach.x)
            point.at = rounded(point.at + (to - from) * (above / (from.y - to.y)));
    }
    return stroke;
}

/// The short sweep of 子 is taken for a hook. That points at one corner, if it is cut.
StrokeTip tipOfHook(const Spine& spine, size_t end)
{
    const Point turn = spine.nodes[spine.nodeOfEnd(end)];
    Point tip = turn + spine.ends.at(end).hook;
    if (const auto cap = roundCapNear(spine.contour, tip, 1.2 * spine.width))
        return {cap->centre + cap->outwards * (cap->width / 2), cap->outwards, cap->width};
    std::vector<ContourPoint> near = spine.contour.points;
    std::erase_if(near, [&](const ContourPoint& point) {
        return !point.isOnCurve() || distance(point.at, tip) > 1.2 * spine.width;
    });
    if (near.size() == 2)
        tip = lerp(near[0].at, near[1].at, 0.5);
    return {tip, unit(tip - turn), spine.width};
}

std::array<std::optional<StrokeTip>, 2> tipsOf(const Contour& stroke, Em em)
{
    const double scale = em.thousandthsPerUnit();
    const auto spine = plainSpine(transformed({stroke}, Affine::scaling(scale, scale))[0]);
    std::array<std::optional<StrokeTip>, 2> tips;
    for (size_t end = 0; spine && end < 2; ++end) {
        if (const auto tip =
                spine->ends.at(end).hook.y < 0 ? tipOfHook(*spine, end) : tipOf(*spine, end))
            tips.at(end) = {
                {tip->at.x / scale, tip->at.y / scale}, tip->outwards, tip->width / scale};
    }
    return tips;
}

/// Returns where they are.
std::vector<Point> closeCornersOfLast(Outline& strokes, Em em)
{
    std::vector<Point> closed;
    Contour& last = strokes.back();
    const auto own = tipsOf(last, em);
    for (size_t i = 0; i + 1 < strokes.size(); ++i) {
        if (!strokes[i].bounds().grown(longestSerif * em / 4).intersects(last.bounds()))
            continue;
        const auto other = tipsOf(strokes[i], em);
        for (size_t ends = 0; ends < 4; ++ends) {
            const auto& a = own.at(ends / 2);
            const auto& b = other.at(ends % 2);
            const auto corner = a && b ? cornerOf(*a, *b) : std::nullopt;
            if (!corner)
                continue;
            Outline rest(strokes.begin(), strokes.end() - 1);
            rest.erase(rest.begin() + static_cast<ptrdiff_t>(i));
            if (Ink(rest, toleranceOfAdding * em).contains(*corner))
                continue;
            const std::array before{last, strokes[i]};
            closeCorner(last, *a, strokes[i], *b);
            roundMovedPoints(before[0], last);
            roundMovedPoints(before[1], strokes[i]);
            closed.push_back(*corner);
        }
    }
    return closed;
}

} // namespace

void addStroke(Outline& strokes, const Contour& stroke, Point from, Point to, Em em)
{
    strokes.push_back(withHeadUnderBar(withBuriedEndsPlain(stroke, strokes, from, to, em), strokes,
                                       from, to, em));
    const auto corners = closeCornersOfLast(strokes, em);
    for (const Point end : {from, to}) {
        if (std::ranges::none_of(corners, [&](Point corner) {
                return distance(corner, end) < reachOfDrawnHead * em;
            }))
            hideEnd(strokes.back(), end, {strokes.begin(), strokes.end() - 1}, em);
    }
}

} // namespace zigen
