#pragma once

#include "ui/tools/tool.h"

namespace zigen::ui {

/// Drags out a rectangle or an ellipse. Shift makes its sides equal, and Alt starts at its centre.
class BoxTool : public Tool {
public:
    BoxTool(const ToolContext& context, ToolKind kind) : Tool(context), kind_(kind) {}

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event, bool dragged) override;
    void paint(const Scene& scene) const override;

private:
    GlyphEditor::Change addingShape(const ToolEvent& event);

    ToolKind kind_;
    Point start_;
    Box box_;
};

} // namespace zigen::ui
