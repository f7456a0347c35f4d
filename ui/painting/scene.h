#pragma once

#include "ui/painting/viewport.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace zigen::ui {

/// What each layer of a drawing is painted with.
struct Scene {
    QPainter& painter;
    Viewport view;
    Colours colours;
    QRect area;

    /// One pixel wide on any screen.
    static QPen hairline(const QColor& colour, Qt::PenStyle style = Qt::SolidLine)
    {
        return {colour, 1, style, Qt::FlatCap, Qt::BevelJoin};
    }

    /// The closed contours' ink. Qt shares out every fill among threads and waits for them, which
    /// takes most of a frame while the panels' workers are busy; this does not.
    void fill(const Outline& outline, const QColor& colour) const;

    /// These two are not antialiased when upright, and so stay sharp.
    void drawBox(const Box& box, const QPen& pen) const;
    void drawLine(Point from, Point to, const QPen& pen) const;

    /// Right across the area.
    void drawGuide(const Guide& guide, const QPen& pen) const;

    /// On a plate, so that it can be read over anything.
    void drawLabel(QPointF centre, const QString& text, const QColor& colour) const;
};

} // namespace zigen::ui
