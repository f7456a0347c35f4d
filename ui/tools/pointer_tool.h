#pragma once

#include "ui/tools/turn_handles.h"

namespace zigen::ui {

/// Selects, moves, scales, rotates and skews.
class PointerTool : public Tool {
public:
    using Tool::Tool;

    void press(const ToolEvent& event) override;
    void doubleClick(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event, bool dragged) override;
    bool hover(const ToolEvent& event) override;
    void paint(const Scene& scene) const override;
    bool isInvisible() const override;
    Qt::CursorShape cursor() const override { return cursor_; }

private:
    enum class Action { None, Marquee, Move, Scale, Turn };

    bool scales(const Hit& hit) const;
    void startDrag();
    GlyphEditor::Change moveTo(const ToolEvent& event);
    GlyphEditor::Change scaleTo(const ToolEvent& event);
    GlyphEditor::Change turnTo(const ToolEvent& event);
    void roundPoints(Glyph& glyph, const Selection& selection) const;
    void selectMarquee(const ToolEvent& event);
    void bendSegment();

    Action action_ = Action::None;
    Hit hit_;
    TurnHandle turned_;
    double degrees_ = 0;
    Point start_;
    Selection selectionAtPress_;
    /// What is being moved, as it was: the point that is held, or the bounds of it all.
    std::optional<Box> held_;
    std::optional<Box> marquee_;
    /// As in RADIT, the corners of a radical that was double-clicked move it, while it is selected.
    Selection wholeRadical_;
    bool wasDoubleClick_ = false;
    Qt::CursorShape cursor_ = Qt::ArrowCursor;
};

} // namespace zigen::ui
