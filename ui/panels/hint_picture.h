#pragma once

#include "core/proof/hint_inspection.h"
#include "ui/panels/live_panel.h"

namespace zigen::ui {

/// A glyph's hinted strokes over its pixels. Click to choose one, and Shift-click for a second.
class HintPicture : public Picture {
    Q_OBJECT

public:
    /// It draws whatever `inspection` holds at the time.
    explicit HintPicture(const std::optional<HintInspection>& inspection);

    /// Indices into the plan's strokes. The choice is kept by place, so it outlives an edit.
    std::vector<size_t> chosen() const;
    void choose(std::vector<std::pair<Axis, Point>> places);

    const Viewport& view() const { return view_; }

signals:
    void choiceChanged();
    /// In font units.
    void boxDragged(const zigen::Box& box);
    void nudged(zigen::Axis axis, int pixels);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paint(Scene& scene);
    void paintOverrides(const Scene& scene) const;
    void chooseStroke(std::optional<size_t> stroke, bool asSecond);

    const std::optional<HintInspection>& inspection_;
    std::vector<std::pair<Axis, Point>> places_;
    Viewport view_;
    QPointF pressed_;
    std::optional<Box> dragged_;
};

} // namespace zigen::ui
