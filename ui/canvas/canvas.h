#pragma once

#include "core/editing/selection_edits.h"
#include "ui/canvas/changed_area.h"
#include "ui/painting/background_layer.h"
#include "ui/painting/context_layer.h"
#include "ui/tools/tool.h"

#include <QSinglePointEvent>
#include <QWidget>

namespace zigen::ui {

/// A character window. It keeps the view, and passes input to the current tool in font units.
class Canvas : public QWidget, public ViewControl {
    Q_OBJECT

public:
    Canvas(Workspace& workspace, GlyphEditor& editor);

    GlyphEditor& editor() const { return editor_; }
    const Viewport& viewport() const { return view_; }

    void zoomToFit() override;
    void zoomTo(const Box& area) override;
    void zoomAt(Point pivot, double factor) override;
    void zoomBy(double factor);
    void setView(const Viewport& view);
    /// Goes on to the neighbour that stands `step` places further along the line.
    void stepInLine(int step);

signals:
    /// Empty when the pointer leaves.
    void pointerDescribed(const QString& text);
    /// `view` is for the window that opens it.
    void neighbourChosen(zigen::GlyphId id, int index, const zigen::ui::Viewport& view);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Gesture { None, Pressed, Dragging, Panning };

    ToolEvent toolEvent(const QSinglePointEvent& event) const;
    bool toolMayAct() const;
    void startGesture(QMouseEvent& event, void (Tool::*start)(const ToolEvent&));
    void becomeTarget();
    void resetTool();
    void repaintChange();
    std::vector<Neighbour> neighbours() const;
    void goTo(const Neighbour& neighbour, bool keepsLineStill);
    void setSpaceHeld(bool held);
    void updateCursor();
    void nudge(Vector direction, Qt::KeyboardModifiers modifiers);

    Workspace& workspace_;
    GlyphEditor& editor_;
    QWidget* placeBar_;
    Viewport view_;
    /// Until the designer zooms or pans, the glyph is kept fitted to the window.
    bool fitted_ = true;
    BackgroundLayer background_;
    ChangedArea changed_;
    std::unique_ptr<Tool> tool_;
    Gesture gesture_ = Gesture::None;
    QPointF lastPress_;
    bool spaceHeld_ = false;
    Shape dragged_;
};

} // namespace zigen::ui
