#include "ui/tools/pointer_tool.h"

#include "core/editing/outline_operation.h"
#include "core/editing/selection_edits.h"
#include "ui/base/text.h"
#include "ui/painting/glyph_layer.h"

namespace zigen::ui {

bool PointerTool::scales(const Hit& hit) const
{
    return hit.kind == Hit::Kind::Grip &&
           !(hit.grip.isCorner() && wholeRadical_ == editor().selection() &&
             wholeRadical_.includes(hit.parts));
}

void PointerTool::press(const ToolEvent& event)
{
    hit_ = hitTest(editor(), event);
    start_ = event.at;
    held_.reset();
    wasDoubleClick_ = false;
    selectionAtPress_ = editor().selection();
    if (const auto handle = hit_.isOnePlace() ? std::nullopt : turnHandleAt(editor(), event)) {
        turned_ = *handle;
        degrees_ = 0;
        hit_ = {};
        action_ = Action::Turn;
        return;
    }
    action_ = hit_.kind == Hit::Kind::Nothing ? Action::Marquee
              : scales(hit_)                  ? Action::Scale
                                              : Action::Move;
    Selection selection = selectionAtPress_;
    if (!event.shift() && (hit_.parts.isEmpty() || !selection.includes(hit_.parts)))
        selection = {};
    selection.add(hit_.parts);
    editor().select(action_ == Action::Scale && !event.shift() ? hit_.parts : selection);
    if (editor().selection() != wholeRadical_)
        wholeRadical_ = {};
}

void PointerTool::doubleClick(const ToolEvent& event)
{
    press(event);
    wasDoubleClick_ = true;
    Selection selection = editor().selection();
    if (hit_.kind == Hit::Kind::Point || hit_.kind == Hit::Kind::Segment) {
        selection.addContour(editor().glyph(), hit_.parts.points.begin()->contour);
        editor().select(selection);
    } else if (hit_.kind == Hit::Kind::Grip) {
        wholeRadical_ = selection;
        action_ = Action::Move;
    }
}

void PointerTool::startDrag()
{
    if (action_ == Action::Scale)
        editor().select(hit_.parts);
    const Glyph& glyph = editor().glyph();
    startSnapping(editor().selection());
    if (hit_.kind == Hit::Kind::Guide) {
        const Point through = glyph.guides[*hit_.parts.guides.begin()].through;
        held_ = {through, through};
    } else {
        held_ = selectionBounds(editor().font(), glyph,
                                hit_.isOnePlace() ? hit_.parts : editor().selection());
    }
}

GlyphEditor::Change PointerTool::moveTo(const ToolEvent& event)
{
    const Box held = held_.value_or(Box{});
    const Vector pulled = event.at - start_;
    Vector by = (hit_.isOnePlace() ? snapped(held.min + pulled, event)
                                   : snapped(Box{held.min + pulled, held.max + pulled}, event)) -
                held.min;
    // The bounds of curves are seldom whole, and must not take the points off whole units.
    if (!hit_.isOnePlace())
        by = rounded(by);
    if (event.shift())
        by[std::abs(pulled.x) > std::abs(pulled.y) ? Axis::Y : Axis::X] = 0;
    return [by](Glyph& glyph, Selection& selection) { moveSelection(glyph, selection, by); };
}

GlyphEditor::Change PointerTool::scaleTo(const ToolEvent& event)
{
    const Grip& grip = hit_.grip;
    const Point anchor = event.alt() ? grip.frame.centre() : grip.opposite();
    const Vector was = grip.at() - anchor;
    const Vector now = snapped(grip.at() + (event.at - start_), event) - anchor;
    Vector factor{1, 1};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        // At least a unit, since a radical of no width could never be scaled back.
        if (grip.share[axis] != 0.5 && was[axis] != 0)
            factor[axis] = std::copysign(std::max(std::abs(now[axis]), 1.0), now[axis]) / was[axis];
    }
    if (event.shift())
        factor.x = factor.y = std::abs(factor.x - 1) > std::abs(factor.y - 1) ? factor.x : factor.y;
    const Affine map = Affine::scaling(factor.x, factor.y).about(anchor);
    return [map, this](Glyph& glyph, Selection& selection) {
        if (workspace().aids().stretching)
            stretchSelection(editor().font(), glyph, selection, map);
        else
            transformSelection(glyph, selection, map);
        roundPoints(glyph, selection);
    };
}

GlyphEditor::Change PointerTool::turnTo(const ToolEvent& event)
{
    degrees_ = turned_.degreesFor(event.at - start_, event.shift());
    return [map = turned_.mapFor(degrees_), this](Glyph& glyph, Selection& selection) {
        transformSelection(glyph, selection, map);
        roundPoints(glyph, selection);
    };
}

void PointerTool::roundPoints(Glyph& glyph, const Selection& selection) const
{
    if (!selection.points.empty())
        glyph = withOperation(editor().font(), glyph, OutlineOperation::Round,
                              {selection.points, {}, {}});
}

void PointerTool::selectMarquee(const ToolEvent& event)
{
    const Box box = Box::spanning(start_, event.at);
    marquee_ = box;
    Selection selection = event.shift() ? selectionAtPress_ : Selection{};
    const Selection all = Selection::all(editor().glyph());
    for (const PointIndex& index : all.points) {
        if (box.contains(pointOf(editor().glyph(), index).at))
            selection.points.insert(index);
    }
    for (const int index : all.references) {
        const Box& frame = editor().radicals()[index].frame;
        if (box.contains(frame.min) && box.contains(frame.max))
            selection.references.insert(index);
    }
    for (int i = 0; i < std::ssize(editor().glyph().anchors); ++i) {
        if (box.contains(editor().glyph().anchors[i].at))
            selection.anchors.insert(i);
    }
    editor().select(selection);
}

void PointerTool::drag(const ToolEvent& event)
{
    if (action_ == Action::Marquee) {
        selectMarquee(event);
    } else if (action_ == Action::Turn) {
        editor().preview(turnTo(event));
    } else if (action_ != Action::None) {
        if (!held_)
            startDrag();
        editor().preview(action_ == Action::Move ? moveTo(event) : scaleTo(event));
    }
}

void PointerTool::bendSegment()
{
    editor().edit(Text::tr("Make Curve"), [this](Glyph& glyph, Selection& selection) {
        Contour& contour = glyph.contours[hit_.parts.points.begin()->contour];
        const Segment line = contour.segments()[hit_.segment];
        if (line.curve.degree != 1)
            return;
        const Curve cubic = line.curve.raised();
        contour.points.insert(
            contour.points.begin() + line.source[0] + 1,
            {{cubic.points[1], PointKind::Cubic}, {cubic.points[2], PointKind::Cubic}});
        selection = {};
    });
}

void PointerTool::release(const ToolEvent& event, bool dragged)
{
    const Action action = std::exchange(action_, Action::None);
    marquee_.reset();
    if (action == Action::Turn) {
        if (dragged)
            editor().edit(turned_.skews ? Text::tr("Skew") : Text::tr("Rotate"), turnTo(event));
    } else if (dragged && action == Action::Move) {
        editor().edit(Text::tr("Move"), moveTo(event));
    } else if (dragged && action == Action::Scale) {
        editor().edit(Text::tr("Scale"), scaleTo(event));
    } else if (wasDoubleClick_ && hit_.kind == Hit::Kind::Radical) {
        editor().enter(*hit_.parts.references.begin());
    } else if (wasDoubleClick_ && !dragged && hit_.kind == Hit::Kind::Nothing) {
        editor().leave();
    } else if (!dragged && !wasDoubleClick_ && action != Action::Marquee) {
        Selection selection = event.shift() ? selectionAtPress_ : Selection{};
        selection.toggle(hit_.parts);
        editor().select(selection);
        if (event.alt() && hit_.kind == Hit::Kind::Segment)
            bendSegment();
    }
    stopSnapping();
}

bool PointerTool::hover(const ToolEvent& event)
{
    const Hit hit = hitTest(editor(), event);
    const Vector share = hit.grip.share;
    if (!hit.isOnePlace() && turnHandleAt(editor(), event))
        cursor_ = Qt::PointingHandCursor;
    else if (!scales(hit))
        cursor_ = Qt::ArrowCursor;
    else if (hit.grip.isCorner())
        cursor_ = share.x == share.y ? Qt::SizeBDiagCursor : Qt::SizeFDiagCursor;
    else
        cursor_ = share.x == 0.5 ? Qt::SizeVerCursor : Qt::SizeHorCursor;
    return false;
}

bool PointerTool::isInvisible() const
{
    return !isSnapped() && !marquee_ && selectionGrips(editor(), 1).empty();
}

void PointerTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    if (marquee_) {
        scene.painter.fillRect(scene.view.toView(*marquee_), withAlpha(scene.colours.accent, 25));
        scene.drawBox(*marquee_, Scene::hairline(scene.colours.accent));
        return;
    }
    if (action_ == Action::Turn) {
        scene.drawLabel(scene.view.toView(turned_.pivot), formatUnits(degrees_) + "°",
                        scene.colours.ink);
        return;
    }
    for (const TurnHandle& handle : turnHandles(editor(), 1 / scene.view.scale))
        paintTurnHandle(scene, handle);
    const auto grips = selectionGrips(editor(), 1 / scene.view.scale);
    Box frame;
    for (const auto& [grip, at] : grips)
        frame.add(at);
    if (!grips.empty())
        scene.drawBox(frame, Scene::hairline(scene.colours.accent, Qt::DotLine));
    for (const auto& [grip, at] : grips)
        paintMarker(scene, at, Marker::Square, scene.colours.accent, true);
}

} // namespace zigen::ui
