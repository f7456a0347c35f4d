#pragma once

#include "ui/tools/tool.h"

namespace zigen::ui {

/// Draws contours a click at a time: RADIT's lines and quadratic curves, or the pen's cubics. It
/// goes on from the selected open end, and a click on another open end closes or joins. The pen
/// also inserts points.
class DrawingTool : public Tool {
public:
    DrawingTool(const ToolContext& context, ToolKind kind) : Tool(context), kind_(kind) {}

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event, bool dragged) override;
    bool hover(const ToolEvent& event) override;
    void leave() override;
    void paint(const Scene& scene) const override;

private:
    /// What the gesture under way will do.
    struct Step {
        std::optional<PointIndex> from;
        /// The open end that it arrives at or picks up.
        std::optional<PointIndex> joint;
        Point at;
        /// Where the mouse has been dragged to.
        std::optional<Point> pulled;
    };

    /// The pen's handle out of an open end, which has no place in the contour until it has a curve.
    struct LooseHandle {
        Point end;
        Point handle;
    };

    Step stepAt(const ToolEvent& event);
    std::optional<Point> handleOutOf(Point end) const;
    Curve curveOf(const Glyph& glyph, const Step& step, PointIndex from) const;
    void apply(const Step& step, Glyph& glyph, Selection& selection) const;

    ToolKind kind_;
    std::optional<Step> step_;
    std::optional<Step> hovered_;
    std::optional<LooseHandle> loose_;
    std::optional<uint64_t> snappedRevision_;
};

} // namespace zigen::ui
