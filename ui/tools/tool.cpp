#include "ui/tools/tool.h"

#include "ui/tools/box_tool.h"
#include "ui/tools/drawing_tool.h"
#include "ui/tools/line_tools.h"
#include "ui/tools/magnifier_tool.h"
#include "ui/tools/pointer_tool.h"
#include "ui/tools/stroke_tool.h"

namespace zigen::ui {

void Tool::paint(const Scene& scene) const
{
    for (const Guide& line : caught_)
        scene.drawGuide(line, Scene::hairline(withAlpha(scene.colours.warning, 130)));
}

void Tool::startSnapping(const Selection& moving)
{
    snapper_ = Snapper(editor().font(), editor().glyph(), moving);
}

Point Tool::aimed(Point from, const ToolEvent& event)
{
    const Point at = snapped(event.at, event);
    if (!event.shift())
        return at;
    constexpr double tangentOfHalfStep = 0.4142;
    const Vector by = at - from;
    if (std::abs(by.y) < std::abs(by.x) * tangentOfHalfStep)
        return {at.x, from.y};
    if (std::abs(by.x) < std::abs(by.y) * tangentOfHalfStep)
        return {from.x, at.y};
    const double side = std::round((std::abs(by.x) + std::abs(by.y)) / 2);
    return from + Vector{std::copysign(side, by.x), std::copysign(side, by.y)};
}

std::unique_ptr<Tool> makeTool(ToolKind kind, const ToolContext& context)
{
    switch (kind) {
    case ToolKind::Pointer:
        break;
    case ToolKind::Magnifier:
        return std::make_unique<MagnifierTool>(context);
    case ToolKind::Line:
    case ToolKind::Bezier:
    case ToolKind::Pen:
        return std::make_unique<DrawingTool>(context, kind);
    case ToolKind::Rectangle:
    case ToolKind::Ellipse:
        return std::make_unique<BoxTool>(context, kind);
    case ToolKind::Knife:
        return std::make_unique<KnifeTool>(context);
    case ToolKind::Stroke:
        return std::make_unique<StrokeTool>(context);
    case ToolKind::Measure:
        return std::make_unique<MeasureTool>(context);
    }
    return std::make_unique<PointerTool>(context);
}

} // namespace zigen::ui
