#include "core/editing/drawing.h"

#include "core/editing/outline_operation.h"

namespace zigen {

bool isOpenEnd(const Glyph& glyph, PointIndex index)
{
    const Contour& contour = glyph.contours[index.contour];
    return !contour.closed && (index.point == 0 || index.point == contour.size() - 1);
}

std::optional<PointIndex> selectedEnd(const Glyph& glyph, const Selection& selection)
{
    if (selection.points.size() == 1 && isOpenEnd(glyph, *selection.points.begin()))
        return *selection.points.begin();
    return std::nullopt;
}

PointIndex startContour(Glyph& glyph, Point at)
{
    glyph.contours.push_back({{{at}}, false});
    return {static_cast<int>(glyph.contours.size()) - 1, 0};
}

PointIndex extendContour(Glyph& glyph, PointIndex end, const Curve& curve)
{
    Contour& contour = glyph.contours[end.contour];
    if (end.point == contour.size() - 1) {
        contour.append(curve);
        return {end.contour, contour.size() - 1};
    }
    contour.reverse();
    contour.append(curve);
    contour.reverse();
    return end;
}

PointIndex connectEnds(Glyph& glyph, PointIndex from, PointIndex to, const Curve& curve)
{
    const PointIndex tip = extendContour(glyph, from, curve);
    auto& points = glyph.contours[from.contour].points;
    const bool atStart = tip.point == 0;
    points.erase(points.begin() + tip.point);
    if (from.contour == to.contour) {
        // The new controls belong after the last point, so that the first stays on the curve.
        if (atStart)
            std::rotate(points.begin(), points.begin() + curve.degree - 1, points.end());
        glyph.contours[from.contour].closed = true;
        return to;
    }
    Contour other = glyph.contours[to.contour];
    if ((to.point == 0) == atStart)
        other.reverse();
    const int joint = atStart ? other.size() - 1 : static_cast<int>(points.size());
    points.insert(atStart ? points.begin() : points.end(), other.points.begin(),
                  other.points.end());
    glyph.contours.erase(glyph.contours.begin() + to.contour);
    return {from.contour - (to.contour < from.contour ? 1 : 0), joint};
}

PointIndex directNewContour(const Font& font, Glyph& glyph, PointIndex point)
{
    const Contour drawn = glyph.contours[point.contour];
    glyph = withOperation(font, glyph, OutlineOperation::CorrectDirections, {{point}, {}, {}});
    if (glyph.contours[point.contour] != drawn)
        point.point = drawn.step(0, -point.point);
    return point;
}

} // namespace zigen
