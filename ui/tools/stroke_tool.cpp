#include "ui/tools/stroke_tool.h"

#include "core/editing/stroke_adding.h"
#include "core/editing/stroke_drawing.h"
#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/geometry/point_trace.h"
#include "core/model/resolve.h"
#include "core/spines/bending.h"
#include "ui/base/text.h"
#include "ui/painting/glyph_layer.h"

namespace zigen::ui {
namespace {

/// In pixels: how far the width handle stands from the edge, and a stroke's name from its start.
constexpr double handleClearance = 10;
constexpr double nameClearance = 14;
/// A stroke keeps this share of its width.
constexpr double leastShareOfWidth = 0.2;

/// Beside the middle of the first stretch, and the way out to there.
std::pair<Point, Vector> widthHandleOf(const Spine& spine, const std::vector<Point>& nodes,
                                       double widening, double pixel)
{
    const auto [at, way] = onSpine(spine, nodes, 0.5);
    const Vector across{-way.y, way.x};
    return {at + across * ((spine.width + widening) / 2 + handleClearance * pixel), across};
}

void paintSpine(const Scene& scene, const Spine& spine, const std::vector<Point>& nodes,
                const QColor& colour)
{
    constexpr int steps = 12;
    QPolygonF line;
    for (size_t i = 0; i <= steps * (nodes.size() - 1); ++i)
        line << scene.view.toView(onSpine(spine, nodes, static_cast<double>(i) / steps).first);
    scene.painter.setPen(QPen(colour, 1.5));
    scene.painter.drawPolyline(line);
}

/// Points move by whole units, so that those which were whole stay so.
Outline withWholeMoves(const Outline& from, const Outline& to)
{
    std::vector<Vector> moves = offsetsBetween(from, to);
    for (Vector& move : moves)
        move = rounded(move + Vector{1e-3, 1e-3});
    return withOffsets(from, moves);
}

} // namespace

const Skeleton& StrokeTool::skeleton() const
{
    if (grab_.action == Action::None && skeleton_.outline() != editor().glyph().contours)
        skeleton_ = Skeleton(editor().glyph().contours, editor().font().info().em());
    return skeleton_;
}

std::optional<size_t> StrokeTool::chosenStroke() const
{
    const std::set<int> contours = editor().selection().contours();
    const auto& spines = skeleton().spines();
    return contours.size() == 1 && *contours.begin() < std::ssize(spines) &&
                   spines[*contours.begin()]
               ? std::optional<size_t>(*contours.begin())
               : std::nullopt;
}

StrokeTool::Grab StrokeTool::grabAt(const ToolEvent& event) const
{
    const auto& spines = skeleton().spines();
    const auto chosen = chosenStroke();
    if (chosen &&
        distance(widthHandleOf(*spines[*chosen], spines[*chosen]->nodes, 0, event.pixel).first,
                 event.at) <= event.reach())
        return {Action::Width, {*chosen}};
    Grab grab;
    double nearest = event.reach();
    for (size_t i = 0; i < spines.size(); ++i) {
        for (size_t k = 0; spines[i] && k < spines[i]->nodes.size(); ++k) {
            // Of two nodes in one place, the chosen stroke's is meant.
            const double off =
                distance(spines[i]->nodes[k], event.at) - (i == chosen ? event.pixel : 0);
            if (off <= nearest) {
                nearest = off;
                grab = {Action::Node, {i, k}};
            }
        }
    }
    if (grab.action != Action::None)
        return grab;
    // Where strokes cross, the thinner is the harder to hit anywhere else.
    for (size_t i = 0; i < spines.size(); ++i) {
        const Ink ink(spines[i] ? Outline{spines[i]->contour} : Outline(), event.pixel);
        if ((ink.contains(event.at) || ink.hasChordNear(event.at, event.reach() / 2)) &&
            (grab.action == Action::None || spines[i]->width < spines[grab.node.stroke]->width))
            grab = {Action::Stroke, {i}};
    }
    return grab;
}

bool StrokeTool::enterRadicalAt(const ToolEvent& event)
{
    const auto isHit = [&](const Outline& outline) {
        return Ink(outline, event.pixel).contains(event.at);
    };
    bool hasMoved = false;
    for (; isHit(editor().surroundings()) && !isHit(editor().glyph().contours); hasMoved = true)
        editor().leave();
    while (!isHit(editor().glyph().contours)) {
        const auto& radicals = editor().radicals();
        const auto hit = std::ranges::find_if(radicals, isHit, &PlacedRadical::outline);
        if (hit == radicals.end() || !editor().enter(static_cast<int>(hit - radicals.begin())))
            break;
        hasMoved = true;
    }
    return hasMoved;
}

void StrokeTool::selectGrabbed()
{
    Selection selection;
    const auto [stroke, node] = grab_.node;
    const Spine& spine = *skeleton_.spines()[stroke];
    const auto contour = static_cast<int>(stroke);
    if (grab_.action != Action::Node || (node != 0 && node != spine.nodeOfEnd(1))) {
        selection.addContour(editor().glyph(), contour);
    } else {
        for (const Spine::Rib& rib : spine.ribs) {
            const auto& weights = rib.place.weights;
            if (rib.node == static_cast<double>(node) && std::ranges::max(weights) > 0.99)
                selection.points.insert(
                    {contour,
                     rib.place.points[std::ranges::max_element(weights) - weights.begin()]});
        }
    }
    editor().select(selection);
}

void StrokeTool::press(const ToolEvent& event)
{
    grab_ = {};
    Grab grab = grabAt(event);
    // A corner of the stroke that was just drawn can be dragged without leaving off. Its bends
    // cannot, since the next stroke may well start there, as in 亻.
    const auto [stroke, node] = grab.node;
    const bool adjusts = grab.action == Action::Node && stroke == chosenStroke() && node > 0 &&
                         node < skeleton_.spines()[stroke]->nodeOfEnd(1) &&
                         skeleton_.spines()[stroke]->isCorner[node];
    const bool draws = !workspace().strokeSamples().empty() && !adjusts;
    if (!draws && grab.action == Action::None && enterRadicalAt(event))
        grab = grabAt(event);
    grab_ = draws ? Grab{Action::Draw} : grab;
    start_ = event.at;
    if (draws) {
        startSnapping();
        start_ = snapped(event.at, event);
        plainModels_ =
            plainModelsBeside(editor().font(), workspace().drawnStroke().value_or(StrokeType::Zhe));
    }
    if (grab_.action != Action::None && !draws) {
        selectGrabbed();
        return;
    }
    editor().select({});
    if (!draws && Ink(editor().glyph().contours, event.pixel).contains(event.at))
        emit workspace().announced(
            Text::tr("This contour is not one stroke. Choose Strokes ▸ Split into Strokes first."));
}

Vector StrokeTool::levelled(Vector drag, const ToolEvent& event) const
{
    const Axis lesser = std::abs(drag.x) < std::abs(drag.y) ? Axis::X : Axis::Y;
    if (workspace().aids().snapping && !event.modifiers.testFlag(Qt::ControlModifier) &&
        std::abs(drag[lesser]) < event.reach())
        drag[lesser] = 0;
    return drag;
}

Skeleton::Pose StrokeTool::poseFor(const ToolEvent& event)
{
    Skeleton::Pose pose = skeleton_.pose();
    const auto [stroke, node] = grab_.node;
    std::vector<Point>& nodes = pose[stroke];
    Vector by = levelled(rounded(event.at - start_), event);
    if (event.shift())
        by[std::abs(by.x) < std::abs(by.y) ? Axis::X : Axis::Y] = 0;
    std::set<Skeleton::Node> free;
    for (size_t k = 0; k < nodes.size(); ++k) {
        if (grab_.action == Action::Stroke || k == node)
            nodes[k] = nodes[k] + by;
        if (grab_.action == Action::Node && k == node)
            free.insert({stroke, k});
    }
    return event.alt() ? pose : skeleton_.settled(pose, free);
}

GlyphEditor::Change StrokeTool::changeFor(const ToolEvent& event)
{
    if (grab_.action == Action::Draw) {
        const Point end = start_ + levelled(aimed(start_, event) - start_, event);
        const auto stroke = drawnStroke(workspace().strokeSamples(), start_, end, plainModels_);
        return [stroke, from = start_, end,
                em = editor().font().info().em()](Glyph& glyph, Selection& selection) {
            if (stroke) {
                addStroke(glyph.contours, *stroke, from, end, em);
                selection.addContour(glyph, static_cast<int>(glyph.contours.size()) - 1);
            }
        };
    }
    Outline contours = skeleton_.outline();
    if (grab_.action == Action::Width) {
        const Spine& spine = *skeleton_.spines()[grab_.node.stroke];
        const Vector across = widthHandleOf(spine, spine.nodes, 0, event.pixel).second;
        widening_ = std::max(2 * std::round(dot(event.at - start_, across)),
                             (leastShareOfWidth - 1) * spine.width);
        contours[grab_.node.stroke] = bent(spine, spine.nodes, widening_);
    } else {
        contours = skeleton_.posed(pose_.emplace(poseFor(event)));
    }
    return [moved = withWholeMoves(skeleton_.outline(), contours)](Glyph& glyph, Selection&) {
        glyph.contours = moved;
    };
}

void StrokeTool::drag(const ToolEvent& event)
{
    if (grab_.action != Action::None)
        editor().preview(changeFor(event));
}

void StrokeTool::release(const ToolEvent& event, bool dragged)
{
    if (dragged && grab_.action != Action::None) {
        editor().edit(grab_.action == Action::Draw    ? Text::tr("Draw Stroke")
                      : grab_.action == Action::Width ? Text::tr("Change Stroke Width")
                                                      : Text::tr("Move Stroke"),
                      changeFor(event));
    }
    grab_ = {};
    pose_.reset();
    widening_ = 0;
    stopSnapping();
}

bool StrokeTool::hover(const ToolEvent& event)
{
    const Action action = grabAt(event).action;
    cursor_ = !workspace().strokeSamples().empty() ? Qt::CrossCursor
              : action == Action::None             ? Qt::ArrowCursor
              : action == Action::Stroke           ? Qt::OpenHandCursor
                                                   : Qt::SizeAllCursor;
    return false;
}

void StrokeTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    const Em em = editor().font().info().em();
    Outline placed;
    for (const PlacedRadical& radical : editor().radicals())
        placed.insert(placed.end(), radical.outline.begin(), radical.outline.end());
    if (others_.outline() != placed)
        others_ = Skeleton(placed, em);
    for (const auto& spine : others_.spines()) {
        if (spine)
            paintSpine(scene, *spine, spine->nodes, withAlpha(scene.colours.paper, 170));
    }
    const auto& spines = skeleton().spines();
    const Skeleton::Pose pose = pose_.value_or(skeleton_.pose());
    const auto chosen = chosenStroke();
    const double pixel = 1 / scene.view.scale;
    for (size_t i = 0; i < spines.size(); ++i) {
        if (!spines[i])
            continue;
        const QColor colour = i == chosen ? scene.colours.warning : scene.colours.accent;
        paintSpine(scene, *spines[i], pose[i], colour);
        for (size_t k = 0; k < pose[i].size(); ++k)
            paintMarker(scene, pose[i][k], spines[i]->isCorner[k] ? Marker::Square : Marker::Circle,
                        colour, true);
    }
    if (chosen) {
        const Spine& spine = *spines[*chosen];
        const auto [handle, across] = widthHandleOf(spine, pose[*chosen], widening_, pixel);
        scene.drawLine(onSpine(spine, pose[*chosen], 0.5).first, handle,
                       Scene::hairline(scene.colours.warning));
        paintMarker(scene, handle, Marker::Circle, scene.colours.warning, false);
        QString text = strokeTypeName(typeOf(spine, em));
        if (const auto turn = turnsAmong(spines, em)[*chosen])
            text += " (" + strokeTypeName(*turn) + ')';
        text += ' ' + formatUnits(std::round(exactWidthOf(spine) + widening_));
        const Vector clear{
            across.x * (nameClearance + scene.painter.fontMetrics().horizontalAdvance(text) / 2.0),
            across.y * nameClearance * 1.3};
        scene.drawLabel(scene.view.toView(handle + clear * pixel), text, scene.colours.ink);
    }
}

} // namespace zigen::ui
