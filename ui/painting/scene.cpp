#include "ui/painting/scene.h"

#include "core/editing/snapping.h"
#include "core/raster/coverage.h"

#include <QtMath>

namespace zigen::ui {

void Scene::fill(const Outline& outline, const QColor& colour) const
{
    const Box box = bounds(outline);
    if (box.isEmpty())
        return;
    const double density = painter.device()->devicePixelRatio();
    const QRectF shown = view.toView(box).intersected(
        painter.hasClipping() ? painter.clipBoundingRect() & area : QRectF(area));
    const QRect pixels = QRectF(shown.topLeft() * density, shown.size() * density).toAlignedRect();
    if (pixels.isEmpty())
        return;
    QImage layer(pixels.size(), QImage::Format_ARGB32_Premultiplied);
    layer.setDevicePixelRatio(density);
    layer.fill(Qt::transparent);
    const QPointF origin = view.origin * density - pixels.topLeft();
    const Affine toLayer{view.scale * density, 0, 0, -view.scale * density, origin.x(), origin.y()};
    const auto paintRun = [pixels = reinterpret_cast<QRgb*>(layer.bits()),
                           width = ptrdiff_t{layer.width()},
                           rgba = colour.rgba()](const CoverageRun& run) {
        const int alpha = qAlpha(rgba) * run.coverage / 255;
        std::fill_n(pixels + run.y * width + run.x, run.length,
                    qPremultiply(qRgba(qRed(rgba), qGreen(rgba), qBlue(rgba), alpha)));
    };
    if (fillCoverage(transformed(outline, toLayer), layer.width(), layer.height(), paintRun))
        painter.drawImage(QPointF(pixels.topLeft()) / density, layer);
    else
        painter.fillPath(view.path(outline), colour);
}

void Scene::drawBox(const Box& box, const QPen& pen) const
{
    const std::array<Point, 4> corners{box.min, Point{box.max.x, box.min.y}, box.max,
                                       Point{box.min.x, box.max.y}};
    for (size_t i = 0; i < corners.size(); ++i)
        drawLine(corners[i], corners[(i + 1) % corners.size()], pen);
}

void Scene::drawLine(Point from, Point to, const QPen& pen) const
{
    const bool upright = from.x == to.x || from.y == to.y;
    if (upright && pen.style() == Qt::SolidLine && pen.width() == 1) {
        // Several times faster than stroking.
        const QRectF line =
            view.toView(Box::spanning(from, to)).adjusted(0, 0, 1, 1).intersected(area);
        painter.fillRect(QRect(QPoint(qFloor(line.left()), qFloor(line.top())),
                               QPoint(qFloor(line.right()) - 1, qFloor(line.bottom()) - 1)),
                         pen.color());
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing, !upright);
    painter.setPen(pen);
    painter.drawLine(view.toView(from), view.toView(to));
    painter.setRenderHint(QPainter::Antialiasing);
}

void Scene::drawGuide(const Guide& guide, const QPen& pen) const
{
    const Vector along = directionOf(guide);
    const Point middle =
        guide.through + along * dot(view.toFont(area.center()) - guide.through, along);
    const Vector half = along * ((area.width() + area.height()) / view.scale);
    drawLine(middle - half, middle + half, pen);
}

void Scene::drawLabel(QPointF centre, const QString& text, const QColor& colour) const
{
    QRectF plate(QPointF(), painter.fontMetrics().size(0, text) + QSize(6, 0));
    plate.moveCenter(centre);
    painter.fillRect(plate.toRect(), withAlpha(colours.paper, 225));
    painter.setPen(colour);
    painter.drawText(plate, Qt::AlignCenter, text);
}

} // namespace zigen::ui
