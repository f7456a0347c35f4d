#pragma once

#include "ui/tools/tool.h"

namespace zigen::ui {

/// A drag enlarges its area to the window, a click zooms in (with Alt, out), a double-click fits.
class MagnifierTool : public Tool {
public:
    using Tool::Tool;

    void press(const ToolEvent& event) override;
    void doubleClick(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event, bool dragged) override;
    void paint(const Scene& scene) const override;
    bool edits() const override { return false; }

private:
    std::optional<Point> start_;
    Box area_;
};

} // namespace zigen::ui
