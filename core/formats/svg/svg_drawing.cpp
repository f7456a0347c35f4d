#include "core/formats/svg/svg_drawing.h"

#include "core/base/xml.h"
#include "core/formats/svg/svg_shapes.h"
#include "core/geometry/directions.h"
#include "core/geometry/ink.h"
#include "core/geometry/overlap.h"
#include "core/geometry/path_data.h"
#include "core/model/glyph_rules.h"

namespace zigen {
namespace {

using Paint = SvgShape::Paint;

constexpr Ems fillTolerance{0.00002};
/// Ends this near are one point that the file's rounding has parted.
constexpr Ems closingGap{0.001};

Box inkBoxOf(const std::vector<SvgShape>& shapes)
{
    Box box;
    for (const SvgShape& shape : shapes) {
        Box own = shape.paint == Paint::White ? Box() : boundsOf(shape);
        for (const auto& clip : shape.clips) {
            Box frame;
            for (const SvgShape& each : *clip)
                frame.add(boundsOf(each));
            own = {{std::max(own.min.x, frame.min.x), std::max(own.min.y, frame.min.y)},
                   {std::min(own.max.x, frame.max.x), std::min(own.max.y, frame.max.y)}};
        }
        box.add(own.isEmpty() ? Box() : own);
    }
    return box;
}

Affine placingOf(const SvgShapes& file, const FontInfo& info, DrawingScale scale)
{
    const Box em = info.emSquare();
    const Box ink = inkBoxOf(file.shapes);
    const Affine flip = Affine::scaling(1, -1);
    const Box upright = Box::spanning(flip(ink.min), flip(ink.max));
    const double side = std::max(ink.size().x, ink.size().y);
    const bool isCutToInk =
        file.page.isEmpty() || (file.page.size() - ink.size()).length() < 0.03 * side;
    if (scale == DrawingScale::Pasted && isCutToInk && side <= em.size().y)
        return Affine::translation(rounded(em.centre() - upright.centre())) * flip;
    if (scale == DrawingScale::Face || (scale == DrawingScale::Pasted && isCutToInk))
        return fillingTheFace(upright, info) * flip;
    const Box page = file.page.isEmpty() ? Box{{}, Point() + em.size()} : file.page;
    const double factor = em.size().y / page.size().y;
    return Affine::translation({0, em.max.y}) * Affine::scaling(factor, -factor) *
           Affine::translation(Point() - page.min);
}

Outline contoursOf(const SvgShape& shape, const Affine& map, Em em)
{
    Outline outline;
    for (auto [curves, closed] : shape.subpaths) {
        for (Curve& curve : curves) {
            for (Point& point : std::span(curve.points).first(curve.degree + 1)) {
                point = Point() + rounded((map(point) - Point()) * 200) * 0.005;
                if (!(std::abs(point.x) + std::abs(point.y) <= largestCoordinate))
                    throw Error(Message::tr("It has a shape far outside its page."));
            }
        }
        const Point start = curves.front().start();
        const bool meets = distance(curves.back().end(), start) <= closingGap * em;
        closed = closed || meets || shape.paint != Paint::StrokeOnly;
        if (meets)
            curves.back().points[curves.back().degree] = start;
        else if (closed)
            curves.push_back({1, {curves.back().end(), start}});
        if (Contour contour = contourOf(curves, closed); contour.size() > (closed ? 2 : 1))
            outline.push_back(std::move(contour));
    }
    return outline;
}

/// The ink, with its outer contours anticlockwise. Overlaps stay where they can.
Outline inkOf(const Outline& outline, bool evenOdd, double tolerance)
{
    if (!evenOdd) {
        Outline correct = withCorrectDirections(outline, 25 * tolerance);
        if (correct == outline || correct == reversedContours(outline))
            return correct;
    }
    return withoutOverlap(outline, tolerance, evenOdd ? FillRule::EvenOdd : FillRule::NonZero);
}

Outline inkLess(const Outline& ink, const Outline& erased, double tolerance)
{
    Outline both = withoutOverlap(ink, tolerance);
    std::ranges::move(reversedContours(withoutOverlap(erased, tolerance)),
                      std::back_inserter(both));
    return withoutOverlap(both, tolerance, FillRule::Positive);
}

/// What is left of a filled shape inside its clipping paths.
Outline shownInkOf(const SvgShape& shape, const Affine& map, Em em)
{
    const double tolerance = fillTolerance * em;
    Outline ink = inkOf(contoursOf(shape, map, em), shape.evenOdd, tolerance);
    for (const auto& clip : shape.clips) {
        Outline window;
        for (const SvgShape& each : *clip)
            std::ranges::move(inkOf(contoursOf(each, map, em), each.evenOdd, tolerance),
                              std::back_inserter(window));
        if (const Box box = bounds(ink);
            !ink.empty() && !Ink(window, tolerance).isSolid(box.grown(-tolerance)))
            ink = inkLess(
                ink, inkLess({rectangleContour(box.grown(closingGap * em))}, window, tolerance),
                tolerance);
    }
    return ink;
}

Outline painted(const std::vector<SvgShape>& shapes, const Affine& map, Em em, bool& lostStrokes)
{
    const double tolerance = fillTolerance * em;
    const bool hasFills = std::ranges::count(shapes, Paint::Ink, &SvgShape::paint) > 0;
    Outline ink;
    for (const SvgShape& shape : shapes) {
        Outline own = contoursOf(shape, map, em);
        if (shape.paint == Paint::White && bounds(own).intersects(bounds(ink))) {
            ink = inkLess(ink, shownInkOf(shape, map, em), tolerance);
        } else if (shape.paint == Paint::Ink) {
            std::ranges::move(shownInkOf(shape, map, em), std::back_inserter(ink));
        } else if (shape.paint == Paint::StrokeOnly) {
            // Beside filled shapes, a closed line is a frame or a guide.
            std::erase_if(own, [&](const Contour& contour) { return hasFills && contour.closed; });
            std::ranges::move(own, std::back_inserter(ink));
        }
        lostStrokes = lostStrokes || shape.stroked;
    }
    return hasFills ? ink : withCorrectDirections(ink, 25 * tolerance);
}

} // namespace

Affine fillingTheFace(const Box& ink, const FontInfo& info)
{
    const Box face = info.faceFrame(U'一').value_or(info.emSquare());
    const double scale = face.size().y / std::max({ink.size().x, ink.size().y, 1e-9});
    return Affine::translation(face.centre() - Point()) * Affine::scaling(scale, scale) *
           Affine::translation(Point() - ink.centre());
}

Drawing readSvg(const QByteArray& bytes, const QString& shownName, const FontInfo& info,
                DrawingScale scale, Notices& notices)
{
    const SvgShapes file = readSvgShapes(bytes, shownName, notices);
    const Em em = info.em();
    Drawing drawing{{}, em.units()};
    if (scale == DrawingScale::Page && !file.page.isEmpty())
        drawing.advance = std::round(em.units() * file.page.size().x / file.page.size().y);
    if (inkBoxOf(file.shapes).isEmpty())
        return drawing;
    bool lostStrokes = false;
    try {
        drawing.contours = painted(file.shapes, placingOf(file, info, scale), em, lostStrokes);
    } catch (const Error& error) {
        throw Error(Message::tr("Cannot read “%1”. %2").arg(shownName, error.message()));
    }
    if (lostStrokes)
        notices << Message::tr("The lines in “%1” have no thickness here. To keep it, convert "
                               "strokes to paths first.")
                       .arg(shownName);
    return drawing;
}

QByteArray svgOf(const Drawing& drawing, const FontInfo& info, const QString& title)
{
    Outline closed;
    Outline open;
    for (const Contour& contour :
         transformed(drawing.contours, {1, 0, 0, -1, 0, info.emSquare().max.y}))
        (contour.closed ? closed : open).push_back(contour);
    const Box page{
        {}, {drawing.advance > 0 ? drawing.advance : info.unitsPerEm, 1.0 * info.unitsPerEm}};
    Box view = page;
    for (const Box& ink : {bounds(closed), bounds(open)})
        view.add(ink.isEmpty() ? ink
                               : Box{{std::floor(ink.min.x), std::floor(ink.min.y)},
                                     {std::ceil(ink.max.x), std::ceil(ink.max.y)}});
    QString text =
        QString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1\" height=\"%2\" "
                "viewBox=\"%3 %4 %1 %2\">\n  <title>%5</title>\n")
            .arg(shortestNumber(view.size().x), shortestNumber(view.size().y),
                 shortestNumber(view.min.x), shortestNumber(view.min.y), xmlEscaped(title));
    if (view != page)
        text += QString("  <rect id=\"%1\" width=\"%2\" height=\"%3\" fill=\"none\"/>\n")
                    .arg(svgPageId, shortestNumber(page.max.x), shortestNumber(page.max.y));
    if (!closed.empty())
        text += "  <path d=\"" + pathDataOf(reversedContours(closed)) + "\"/>\n";
    if (!open.empty())
        text += R"(  <path fill="none" stroke="black" d=")" + pathDataOf(reversedContours(open)) +
                "\"/>\n";
    return (text + "</svg>\n").toUtf8();
}

} // namespace zigen
