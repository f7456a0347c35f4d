#include "ui/painting/glyph_layer.h"

#include "core/radicals/library.h"

#include "core/geometry/curve_chain.h"

#include <QPixmapCache>

namespace zigen::ui {
namespace {

constexpr int markerCell = 12;

/// Markers are stamped from pictures: drawing hundreds as paths would take most of a frame.
QPixmap markerPicture(Marker shape, const QColor& colour, const QColor& paper, bool hollow,
                      double pixelRatio)
{
    using Key = std::tuple<Marker, QRgb, QRgb, bool, double>;
    static std::map<Key, QPixmapCache::Key> keys;
    QPixmapCache::Key& key = keys[{shape, colour.rgba(), paper.rgba(), hollow, pixelRatio}];
    QPixmap picture;
    if (QPixmapCache::find(key, &picture))
        return picture;
    picture = QPixmap(QSize(markerCell, markerCell) * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hollow ? QPen(colour, 2, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin) : Qt::NoPen);
    painter.setBrush(hollow ? paper : colour);
    const double margin = hollow ? 2 : 3;
    const QRectF shapeArea(margin, margin, markerCell - 2 * margin, markerCell - 2 * margin);
    if (shape == Marker::Square)
        painter.drawRect(shapeArea);
    else
        painter.drawEllipse(shapeArea);
    painter.end();
    key = QPixmapCache::insert(picture);
    return picture;
}

void paintRadicals(const Scene& scene, const GlyphEditor& editor)
{
    for (int i = 0; i < std::ssize(editor.radicals()); ++i)
        scene.fill(editor.radicals()[i].outline, editor.selection().references.contains(i)
                                                     ? scene.colours.faintInk
                                                     : scene.colours.radical);
}

void paintRadicalFrames(const Scene& scene, const GlyphEditor& editor)
{
    for (int i = 0; i < std::ssize(editor.radicals()); ++i) {
        const bool selected = editor.selection().references.contains(i);
        const QColor colour = selected ? scene.colours.accent : scene.colours.faintInk;
        const Box& frame = editor.radicals()[i].frame;
        scene.drawBox(frame, Scene::hairline(selected ? colour : scene.colours.rule));
        for (const ContourPoint& corner : rectangleContour(frame).points)
            paintMarker(scene, corner.at, Marker::Square, colour, selected);
        if (const RadicalReference& reference = editor.glyph().references[i];
            isOverscaled(reference)) {
            scene.drawBox(frame, Scene::hairline(scene.colours.warning, Qt::DashLine));
            scene.drawLabel(
                scene.view.toView(Point{frame.centre().x, frame.max.y}),
                QString("⚠ ±%1%").arg(std::lround(100 * scalingOf(reference.transform))),
                scene.colours.warning);
        }
    }
}

/// An arrowhead on the first segment shows where a contour starts and which way it runs.
void paintDirection(const Scene& scene, const Contour& contour)
{
    const Chain chain = chainOf(contour);
    if (chain.empty())
        return;
    const Curve& first = chain.front();
    const double length = distance(first.start(), first.end()) * scene.view.scale;
    const double t = std::min(0.5, 18 / std::max(length, 1.0));
    const Vector along = unit(first.derivative(t)) * (4 / scene.view.scale);
    const Vector across{-along.y, along.x};
    const Point at = first.at(t);
    scene.painter.setPen(Qt::NoPen);
    scene.painter.setBrush(scene.colours.accent);
    scene.painter.drawPolygon(QPolygonF{scene.view.toView(at + along * 1.2),
                                        scene.view.toView(at - along + across),
                                        scene.view.toView(at - along - across)});
    scene.painter.setBrush(Qt::NoBrush);
}

void paintHandles(const Scene& scene, const GlyphEditor& editor)
{
    const Outline& contours = editor.glyph().contours;
    QList<QLineF> levers;
    for (const Contour& contour : contours) {
        for (int i = 0; i < contour.size(); ++i) {
            const int next = contour.step(i, 1);
            if (next < 0)
                continue;
            const ContourPoint& a = contour.points[i];
            const ContourPoint& b = contour.points[next];
            if (a.kind != b.kind || a.kind == PointKind::Quadratic)
                levers << QLineF(scene.view.toView(a.at), scene.view.toView(b.at));
        }
        paintDirection(scene, contour);
    }
    scene.painter.setPen(Scene::hairline(scene.colours.rule));
    scene.painter.drawLines(levers);

    for (int c = 0; c < std::ssize(contours); ++c) {
        for (int i = 0; i < contours[c].size(); ++i) {
            const ContourPoint& point = contours[c].points[i];
            const bool isEnd = contours[c].step(i, -1) < 0 || contours[c].step(i, 1) < 0;
            const QColor colour = isEnd                ? scene.colours.warning
                                  : !point.isOnCurve() ? scene.colours.faintInk
                                  : point.smooth       ? scene.colours.guide
                                                       : scene.colours.accent;
            paintMarker(scene, point.at, point.isOnCurve() ? Marker::Square : Marker::Circle,
                        colour, editor.selection().points.contains({c, i}));
        }
    }
}

void paintNumbers(const Scene& scene, const Outline& contours)
{
    scene.painter.setPen(scene.colours.faintInk);
    int number = 0;
    for (const Contour& contour : contours) {
        for (const ContourPoint& point : contour.points)
            scene.painter.drawText(scene.view.toView(point.at) + QPointF(6, -6),
                                   QString::number(number++));
    }
}

} // namespace

void paintMarker(const Scene& scene, Point at, Marker shape, const QColor& colour, bool selected)
{
    const QPointF corner = scene.view.toView(at) - QPointF(markerCell, markerCell) / 2;
    if (QRectF(corner, QSizeF(markerCell, markerCell)).intersects(scene.area))
        scene.painter.drawPixmap(corner.toPoint(),
                                 markerPicture(shape, colour, scene.colours.paper, selected,
                                               scene.painter.device()->devicePixelRatio()));
}

void paintGlyph(const Scene& scene, const GlyphEditor& editor, bool withHandles)
{
    const Outline& contours = editor.glyph().contours;
    scene.fill(editor.surroundings(), withAlpha(scene.colours.ink, 38));
    paintRadicals(scene, editor);
    scene.fill(contours, editor.entered() ? withAlpha(scene.colours.accent, 60)
                                          : withAlpha(scene.colours.ink, 28));
    scene.painter.strokePath(scene.view.path(contours, Viewport::Contours::All),
                             Scene::hairline(scene.colours.ink));
    if (withHandles) {
        paintRadicalFrames(scene, editor);
        paintHandles(scene, editor);
    }
    if (editor.options().numbers)
        paintNumbers(scene, contours);
}

} // namespace zigen::ui
