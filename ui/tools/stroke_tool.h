#pragma once

#include "core/spines/skeleton.h"
#include "ui/tools/tool.h"

namespace zigen::ui {

/// Shows the spines, and drags a node, a whole stroke or its width. On white it draws a new stroke,
/// once a type has been chosen. A press on a radical's stroke enters that radical.
class StrokeTool : public Tool {
public:
    using Tool::Tool;

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event, bool dragged) override;
    bool hover(const ToolEvent& event) override;
    void paint(const Scene& scene) const override;
    Qt::CursorShape cursor() const override { return cursor_; }
    bool showsHandles() const override { return false; }

private:
    enum class Action { None, Node, Stroke, Width, Draw };

    struct Grab {
        Action action = Action::None;
        Skeleton::Node node = {};
    };

    /// Of the contours that are being edited, as they were before any drag.
    const Skeleton& skeleton() const;
    /// The one stroke that has selected points.
    std::optional<size_t> chosenStroke() const;
    Grab grabAt(const ToolEvent& event) const;
    bool enterRadicalAt(const ToolEvent& event);
    void selectGrabbed();
    /// Within the reach of a click, a drag stays level or upright.
    Vector levelled(Vector drag, const ToolEvent& event) const;
    Skeleton::Pose poseFor(const ToolEvent& event);
    GlyphEditor::Change changeFor(const ToolEvent& event);

    mutable Skeleton skeleton_;
    /// Those of the radicals, which are only shown.
    mutable Skeleton others_;
    Grab grab_;
    Point start_;
    std::vector<Spine> plainModels_;
    std::optional<Skeleton::Pose> pose_;
    double widening_ = 0;
    Qt::CursorShape cursor_ = Qt::ArrowCursor;
};

} // namespace zigen::ui
