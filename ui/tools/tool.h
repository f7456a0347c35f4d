#pragma once

#include "core/editing/snapping.h"
#include "ui/document/workspace.h"
#include "ui/painting/scene.h"

namespace zigen::ui {

/// RADIT's zoom step: half as large again.
inline constexpr double zoomStep = 1.5;

/// The mouse, in font units.
struct ToolEvent {
    Point at;
    Qt::KeyboardModifiers modifiers;
    /// The size of one pixel.
    double pixel = 1;

    /// How near counts as on something.
    double reach() const { return 6 * pixel; }
    bool shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
    bool alt() const { return modifiers.testFlag(Qt::AltModifier); }
};

class ViewControl {
public:
    virtual ~ViewControl() = default;

    virtual void zoomToFit() = 0;
    virtual void zoomTo(const Box& area) = 0;
    virtual void zoomAt(Point pivot, double factor) = 0;
};

struct ToolContext {
    Workspace& workspace;
    GlyphEditor& editor;
    ViewControl& view;
};

/// What the left button does in one character window. To cancel a gesture, the window cancels the
/// editor's preview and makes a new tool.
class Tool {
public:
    explicit Tool(const ToolContext& context) : context_(context) {}
    virtual ~Tool() = default;

    virtual void press(const ToolEvent& event) = 0;
    /// In place of the second press.
    virtual void doubleClick(const ToolEvent& event) { press(event); }
    virtual void drag(const ToolEvent& event) = 0;
    virtual void release(const ToolEvent& event, bool dragged) = 0;
    /// Returns whether to paint again.
    virtual bool hover(const ToolEvent& /*event*/) { return false; }
    virtual void leave() {}

    /// Draws the lines that the last snap caught.
    virtual void paint(const Scene& scene) const;
    /// Whether `paint` has nothing to draw.
    virtual bool isInvisible() const { return false; }
    virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    /// Whether the points and the radicals' frames are shown under it.
    virtual bool showsHandles() const { return true; }
    virtual bool edits() const { return true; }

protected:
    Workspace& workspace() const { return context_.workspace; }
    GlyphEditor& editor() const { return context_.editor; }
    ViewControl& view() const { return context_.view; }

    /// Gathers what to snap to, from the glyph as it is now.
    void startSnapping(const Selection& moving = {});
    void stopSnapping() { caught_.clear(); }
    bool isSnapped() const { return !caught_.empty(); }

    /// Control switches snapping off, which leaves rounding.
    template <typename Place>
    Point snapped(const Place& place, const ToolEvent& event)
    {
        const bool on =
            workspace().aids().snapping && !event.modifiers.testFlag(Qt::ControlModifier);
        Snap snap = snapper_.snap(place, on ? event.reach() : -1);
        caught_ = std::move(snap.lines);
        return snap.at;
    }

    /// The mouse's place, snapped; with Shift, at a multiple of 45 degrees from `from`.
    Point aimed(Point from, const ToolEvent& event);

private:
    ToolContext context_;
    Snapper snapper_;
    std::vector<Guide> caught_;
};

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context);

} // namespace zigen::ui
