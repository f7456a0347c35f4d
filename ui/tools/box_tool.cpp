#include "ui/tools/box_tool.h"

#include "core/editing/drawing.h"
#include "core/editing/selection_edits.h"
#include "core/geometry/contour_edits.h"
#include "ui/base/text.h"

namespace zigen::ui {

void BoxTool::press(const ToolEvent& event)
{
    startSnapping();
    start_ = snapped(event.at, event);
}

GlyphEditor::Change BoxTool::addingShape(const ToolEvent& event)
{
    Vector size = snapped(event.at, event) - start_;
    if (event.shift()) {
        const double side = std::max(std::abs(size.x), std::abs(size.y));
        size = {std::copysign(side, size.x), std::copysign(side, size.y)};
    }
    box_ = Box::spanning(event.alt() ? start_ - size : start_, start_ + size);
    return [this, size](Glyph& glyph, Selection& selection) {
        if (size.x == 0 || size.y == 0)
            return;
        const Contour shape =
            kind_ == ToolKind::Ellipse ? ellipseContour(box_) : rectangleContour(box_);
        selection = pasteShape(glyph, {{shape}, {}});
        directNewContour(editor().font(), glyph, *selection.points.begin());
    };
}

void BoxTool::drag(const ToolEvent& event)
{
    editor().preview(addingShape(event));
}

void BoxTool::release(const ToolEvent& event, bool dragged)
{
    if (dragged)
        editor().edit(kind_ == ToolKind::Ellipse ? Text::tr("Add Ellipse")
                                                 : Text::tr("Add Rectangle"),
                      addingShape(event));
    box_ = {};
    stopSnapping();
}

void BoxTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    if (!box_.isEmpty())
        scene.drawLabel(scene.view.toView(Point{box_.centre().x, box_.min.y}) + QPointF(0, 18),
                        formatUnits(box_.size().x) + " × " + formatUnits(box_.size().y),
                        scene.colours.accent);
}

} // namespace zigen::ui
