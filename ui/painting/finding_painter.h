#pragma once

#include "ui/painting/scene.h"

namespace zigen::ui {

/// Fills closed contours, draws open ones as lines, and marks single points.
void paintFindingShape(const Scene& scene, const Outline& shape, const QColor& colour,
                       int fillAlpha);

/// Writes labels on shapes, each at the first place along its shape that no other has taken.
class LabelPlacer {
public:
    explicit LabelPlacer(const Scene& scene);

    void place(const Outline& shape, const QString& text, const QColor& colour);

private:
    const Scene& scene_;
    std::vector<QRectF> taken_;
};

} // namespace zigen::ui
