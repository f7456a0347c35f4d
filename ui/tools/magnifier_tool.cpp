#include "ui/tools/magnifier_tool.h"

namespace zigen::ui {

void MagnifierTool::press(const ToolEvent& event)
{
    start_ = event.at;
}

void MagnifierTool::doubleClick(const ToolEvent& /*event*/)
{
    view().zoomToFit();
}

void MagnifierTool::drag(const ToolEvent& event)
{
    if (start_)
        area_ = Box::spanning(*start_, event.at);
}

void MagnifierTool::release(const ToolEvent& event, bool dragged)
{
    if (start_ && dragged)
        view().zoomTo(area_);
    else if (start_)
        view().zoomAt(event.at, event.alt() ? 1 / zoomStep : zoomStep);
    start_.reset();
    area_ = {};
}

void MagnifierTool::paint(const Scene& scene) const
{
    if (!area_.isEmpty())
        scene.drawBox(area_, Scene::hairline(scene.colours.accent, Qt::DashLine));
}

} // namespace zigen::ui
