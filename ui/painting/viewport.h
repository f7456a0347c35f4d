#pragma once

#include "core/geometry/contour.h"
#include "core/raster/bitmap.h"

#include <QImage>
#include <QPainterPath>

namespace zigen::ui {

/// The map between font units, with y going up, and a widget's pixels.
struct Viewport {
    /// Pixels for a unit.
    double scale = 1;
    QPointF origin;

    bool operator==(const Viewport&) const = default;

    /// Shows all of `box`, as large as it goes, in the middle of `area`.
    static Viewport fitting(const Box& box, const QRectF& area);

    QPointF toView(Point p) const { return origin + QPointF(p.x, -p.y) * scale; }
    QRectF toView(const Box& box) const
    {
        return QRectF(toView(box.min), toView(box.max)).normalized();
    }
    Point toFont(QPointF p) const
    {
        return {(p.x() - origin.x()) / scale, (origin.y() - p.y()) / scale};
    }

    /// Keeps what is at `pivot` there.
    Viewport zoomed(double factor, QPointF pivot) const
    {
        return {scale * factor, pivot + (origin - pivot) * factor};
    }

    enum class Contours { All, Closed };
    QPainterPath path(const Outline& outline, Contours which = Contours::Closed) const;
};

/// In `colour`, as opaque as the bitmap is black.
QImage imageOf(const Bitmap& bitmap, const QColor& colour);

/// Each of the bitmap's subpixels mixes its own colour of `ink` and `paper`.
QImage lcdImageOf(const Bitmap& bitmap, const QColor& ink, const QColor& paper);

/// With at most one decimal.
QString formatUnits(double value);

} // namespace zigen::ui
