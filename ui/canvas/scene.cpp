#include "ui/canvas/scene.h"

#include "core/editing/snapping.h"

namespace zigen::ui {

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
    painter.fillRect(plate, withAlpha(colours.paper, 225));
    painter.setPen(colour);
    painter.drawText(plate, Qt::AlignCenter, text);
}

} // namespace zigen::ui
