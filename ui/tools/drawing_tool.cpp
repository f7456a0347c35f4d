#include "ui/tools/drawing_tool.h"

#include "core/editing/drawing.h"
#include "core/geometry/contour_edits.h"
#include "ui/base/text.h"
#include "ui/painting/glyph_layer.h"
#include "ui/tools/hit_test.h"

namespace zigen::ui {

DrawingTool::Step DrawingTool::stepAt(const ToolEvent& event)
{
    const Glyph& glyph = editor().glyph();
    const uint64_t revision = editor().font().treeRevision(glyph.id);
    if (std::exchange(snappedRevision_, revision) != revision)
        startSnapping();
    Step step{selectedEnd(glyph, editor().selection()), {}, {}, {}};
    step.at = step.from ? aimed(pointOf(glyph, *step.from).at, event) : snapped(event.at, event);
    double reach = event.reach();
    for (const PointIndex& index : Selection::all(glyph).points) {
        const Point at = pointOf(glyph, index).at;
        if (isOpenEnd(glyph, index) && distance(at, event.at) <= reach) {
            reach = distance(at, event.at);
            step.joint = index;
            step.at = at;
        }
    }
    if (step.joint == step.from)
        step.from.reset();
    return step;
}

std::optional<Point> DrawingTool::handleOutOf(Point end) const
{
    return loose_ && loose_->end == end ? std::optional(loose_->handle) : std::nullopt;
}

Curve DrawingTool::curveOf(const Glyph& glyph, const Step& step, PointIndex from) const
{
    const Point start = pointOf(glyph, from).at;
    if (kind_ == ToolKind::Bezier)
        return {2, {start, step.pulled.value_or(lerp(start, step.at, 0.5)), step.at}};
    const auto out = handleOutOf(start);
    if (kind_ == ToolKind::Line || (!out && !step.pulled))
        return {1, {start, step.at}};
    const Point in = step.at - (step.pulled.value_or(step.at) - step.at);
    return {3, {start, out.value_or(start), in, step.at}};
}

void DrawingTool::apply(const Step& step, Glyph& glyph, Selection& selection) const
{
    if (!step.from) {
        selection = {{step.joint ? *step.joint : startContour(glyph, step.at)}, {}, {}};
        return;
    }
    const Curve curve = curveOf(glyph, step, *step.from);
    PointIndex reached = step.joint ? connectEnds(glyph, *step.from, *step.joint, curve)
                                    : extendContour(glyph, *step.from, curve);
    if (glyph.contours[reached.contour].closed)
        reached = directNewContour(editor().font(), glyph, reached);
    selection = {{reached}, {}, {}};
    if (kind_ != ToolKind::Pen)
        return;
    // The two ends of the new curve are smooth where its handles are in line with their neighbours.
    Contour& contour = glyph.contours[reached.contour];
    Contour inferred = contour;
    inferred.inferSmoothPoints();
    for (int i = 0; i < contour.size(); ++i) {
        if (contour.points[i].at == curve.start() || i == reached.point)
            contour.points[i].smooth = inferred.points[i].smooth;
    }
}

void DrawingTool::press(const ToolEvent& event)
{
    hovered_.reset();
    const Step step = stepAt(event);
    if (kind_ == ToolKind::Pen && !step.from && !step.joint) {
        if (const Hit hit = hitTest(editor(), event); hit.kind == Hit::Kind::Segment) {
            editor().edit(Text::tr("Insert Point"), [&](Glyph& glyph, Selection& selection) {
                const int contour = hit.parts.points.begin()->contour;
                selection = {
                    {{contour, insertPoint(glyph.contours[contour], hit.segment, hit.t)}}, {}, {}};
            });
            return;
        }
    }
    step_ = step;
    editor().preview([&](Glyph& glyph, Selection& selection) { apply(step, glyph, selection); });
}

void DrawingTool::drag(const ToolEvent& event)
{
    if (!step_)
        return;
    Step& step = *step_;
    if (kind_ != ToolKind::Line)
        step.pulled = aimed(step.at, event);
    else if (!step.joint)
        step.at = snapped(event.at, event);
    editor().preview([&](Glyph& glyph, Selection& selection) { apply(step, glyph, selection); });
}

void DrawingTool::release(const ToolEvent& /*event*/, bool /*dragged*/)
{
    stopSnapping();
    const std::optional<Step> ended = std::exchange(step_, std::nullopt);
    if (!ended)
        return;
    const Step& step = *ended;
    editor().edit(step.joint ? Text::tr("Join Ends") : Text::tr("Add Point"),
                  [&](Glyph& glyph, Selection& selection) { apply(step, glyph, selection); });
    loose_.reset();
    if (kind_ == ToolKind::Pen && step.pulled)
        loose_ = {step.at, *step.pulled};
}

bool DrawingTool::hover(const ToolEvent& event)
{
    hovered_ = stepAt(event);
    return true;
}

void DrawingTool::leave()
{
    hovered_.reset();
    stopSnapping();
}

void DrawingTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    const Glyph& glyph = editor().glyph();
    const auto paintHandle = [&](Point from, Point handle) {
        scene.drawLine(from, handle, Scene::hairline(scene.colours.rule));
        paintMarker(scene, handle, Marker::Circle, scene.colours.faintInk, false);
    };
    const auto end = selectedEnd(glyph, editor().selection());
    if (step_ && step_->pulled && kind_ == ToolKind::Pen)
        paintHandle(step_->at, *step_->pulled);
    if (step_ || !end)
        return;
    if (const auto handle = handleOutOf(pointOf(glyph, *end).at))
        paintHandle(pointOf(glyph, *end).at, *handle);
    if (!hovered_)
        return;
    Contour next{{pointOf(glyph, *end)}, false};
    next.append(curveOf(glyph, *hovered_, *end));
    scene.painter.strokePath(scene.view.path({next}, Viewport::Contours::All),
                             Scene::hairline(scene.colours.accent));
    if (hovered_->joint)
        paintMarker(scene, hovered_->at, Marker::Square, scene.colours.accent, true);
}

} // namespace zigen::ui
