#include "ui/painting/finding_painter.h"

#include "ui/painting/glyph_layer.h"

namespace zigen::ui {

void paintFindingShape(const Scene& scene, const Outline& shape, const QColor& colour,
                       int fillAlpha)
{
    scene.fill(shape, withAlpha(colour, fillAlpha));
    for (const Contour& contour : shape) {
        if (contour.size() == 1)
            paintMarker(scene, contour.points[0].at, Marker::Circle, colour, false);
        else
            scene.painter.strokePath(scene.view.path({contour}, Viewport::Contours::All),
                                     contour.closed ? Scene::hairline(colour) : QPen(colour, 2));
    }
}

LabelPlacer::LabelPlacer(const Scene& scene) : scene_(scene)
{
    QFont small = scene.painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.8);
    scene.painter.setFont(small);
}

void LabelPlacer::place(const Outline& shape, const QString& text, const QColor& colour)
{
    if (text.isEmpty() || shape.empty())
        return;
    // Along the longer way through the first contour's corners, or just above a line or a point.
    const auto& points = shape.front().points;
    Point from = points.front().at;
    Point to = points.back().at;
    QPointF lift(0, -9);
    if (points.size() == 4) {
        const size_t turn =
            distance(points[0].at, points[1].at) > distance(points[1].at, points[2].at) ? 1 : 0;
        from = lerp(points[turn].at, points[turn + 1].at, 0.5);
        to = lerp(points[turn + 2].at, points[(turn + 3) % 4].at, 0.5);
        lift = {};
    }
    QRectF plate(QPointF(), scene_.painter.fontMetrics().size(0, text) + QSize(6, 0));
    for (const double share : {0.3, 0.7, 0.5, 0.12, 0.88}) {
        plate.moveCenter(scene_.view.toView(lerp(from, to, share)) + lift);
        if (std::ranges::none_of(taken_, [&](auto& other) { return other.intersects(plate); })) {
            taken_.push_back(plate);
            scene_.drawLabel(plate.center(), text, colour);
            return;
        }
    }
}

} // namespace zigen::ui
