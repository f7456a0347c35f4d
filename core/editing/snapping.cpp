#include "core/editing/snapping.h"

#include "core/geometry/placement.h"
#include "core/model/resolve.h"
#include "core/strokes/strokes.h"

namespace zigen {
namespace {

Guide levelLine(Axis axis, double level)
{
    return {pointAt(axis, level, 0), axis == Axis::X ? 90.0 : 0.0};
}

} // namespace

Vector directionOf(const Guide& guide)
{
    return Placement{.offset = {}, .rotation = guide.degrees}.map()(Vector{1, 0});
}

double distanceToGuide(Point p, const Guide& guide)
{
    return std::abs(cross(directionOf(guide), p - guide.through));
}

Snapper::Snapper(const Font& font, const Glyph& glyph, const Selection& moving)
{
    const auto addPoints = [&](const Contour& contour, const std::set<int>& except) {
        for (int i = 0; i < contour.size(); ++i) {
            if (contour.points[i].isOnCurve() && !except.contains(i))
                points_.push_back(contour.points[i].at);
        }
    };
    Outline still;
    for (int i = 0; i < std::ssize(glyph.contours); ++i) {
        const Contour& contour = glyph.contours[i];
        const std::set<int> dragged = moving.pointsOf(i);
        addPoints(contour, dragged);
        if (dragged.empty())
            still.push_back(contour);
        // In line with a neighbour, a segment or a handle is upright or level.
        for (const int point : dragged) {
            for (const int near : {contour.step(point, -1), contour.step(point, 1)}) {
                if (near >= 0 && !dragged.contains(near) && contour.points[near].isOnCurve())
                    addLevels({contour.points[near].at, contour.points[near].at});
            }
        }
        if (!contour.closed) {
            for (const int end : {0, contour.size() - 1}) {
                if (!dragged.contains(end))
                    addLevels({contour.points[end].at, contour.points[end].at});
            }
        }
    }
    for (int i = 0; i < std::ssize(glyph.references); ++i) {
        if (moving.references.contains(i))
            continue;
        for (const Contour& contour :
             resolveOutline(font, glyph.references[i], glyph.strokeWidths)) {
            addPoints(contour, {});
            still.push_back(contour);
        }
    }
    for (const Stroke& stroke : findStrokes(still, {.em = font.info().unitsPerEm})) {
        for (const double edge : {stroke.body.low, stroke.body.high})
            levels_[static_cast<size_t>(stroke.axis)].push_back(std::round(edge));
    }
    for (int i = 0; i < std::ssize(glyph.guides); ++i) {
        const Guide& guide = glyph.guides[i];
        if (moving.guides.contains(i))
            continue;
        if (std::fmod(guide.degrees, 90) != 0) {
            slanted_.push_back(guide);
            continue;
        }
        const Axis axis = directionOf(guide).x == 0 ? Axis::X : Axis::Y;
        levels_[static_cast<size_t>(axis)].push_back(guide.through[axis]);
    }
    const Box em = font.info().emSquare();
    addLevels(em);
    addLevels({rounded(em.centre()), {glyph.advanceWidth, 0}});
    if (const auto face =
            font.info().faceFrame(glyph.codePoints.empty() ? U'一' : glyph.codePoints[0]))
        addLevels({rounded(face->min), rounded(face->max)});
}

void Snapper::addLevels(const Box& box)
{
    for (const Point corner : {box.min, box.max}) {
        levels_[0].push_back(corner.x);
        levels_[1].push_back(corner.y);
    }
}

std::optional<double> Snapper::pull(Axis axis, double from, double reach) const
{
    std::optional<double> best;
    for (const double level : levels_[static_cast<size_t>(axis)]) {
        if (std::abs(level - from) <= (best ? std::abs(*best) : reach))
            best = level - from;
    }
    return best;
}

Snap Snapper::snap(Point at, double reach) const
{
    const auto nearest =
        std::ranges::min_element(points_, {}, [&](Point p) { return distance(p, at); });
    if (nearest != points_.end() && distance(*nearest, at) <= reach)
        return {*nearest, {{*nearest, 0}, {*nearest, 90}}};
    for (const Guide& guide : slanted_) {
        if (distanceToGuide(at, guide) <= reach) {
            const Vector along = directionOf(guide);
            return {rounded(guide.through + along * dot(at - guide.through, along)), {guide}};
        }
    }
    return snap(Box{at, at}, reach);
}

Snap Snapper::snap(const Box& box, double reach) const
{
    Snap result{rounded(box.min), {}};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<Guide> line;
        double least = reach;
        for (const double side : {box.centre()[axis], box.min[axis], box.max[axis]}) {
            if (const auto by = pull(axis, side, least)) {
                least = std::abs(*by);
                // Differences leave noise, which would keep a whole unit from being whole.
                result.at[axis] = std::round((box.min[axis] + *by) * 0x1p20) / 0x1p20;
                line = levelLine(axis, side + *by);
            }
        }
        if (line)
            result.lines.push_back(*line);
    }
    return result;
}

} // namespace zigen
