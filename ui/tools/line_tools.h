#pragma once
// The tools that lay a straight line across the glyph.

#include "ui/tools/tool.h"

namespace zigen::ui {

class LineAcrossTool : public Tool {
public:
    using Tool::Tool;

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;

protected:
    Point from_;
    Point to_;
};

class KnifeTool : public LineAcrossTool {
public:
    using LineAcrossTool::LineAcrossTool;

    void release(const ToolEvent& event, bool dragged) override;
    void paint(const Scene& scene) const override;
};

/// Shows the line's length and angle, and the length of each black and white stretch along it.
class MeasureTool : public LineAcrossTool {
public:
    using LineAcrossTool::LineAcrossTool;

    void release(const ToolEvent& event, bool dragged) override;
    void paint(const Scene& scene) const override;
    bool edits() const override { return false; }

private:
    /// The edges of the ink along the line. Edges that an overlap hides do not count.
    std::vector<Point> edges() const;
};

} // namespace zigen::ui
