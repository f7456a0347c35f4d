#include "ui/tools/line_tools.h"

#include "core/geometry/curve_chain.h"
#include "core/geometry/ink.h"
#include "core/geometry/knife.h"
#include "ui/base/text.h"
#include "ui/painting/glyph_layer.h"

#include <QtMath>

namespace zigen::ui {
namespace {

/// How closely curves are followed in telling black from white.
constexpr Ems inkTolerance{0.00005};

} // namespace

void LineAcrossTool::press(const ToolEvent& event)
{
    startSnapping();
    from_ = to_ = snapped(event.at, event);
}

void LineAcrossTool::drag(const ToolEvent& event)
{
    to_ = aimed(from_, event);
}

void KnifeTool::release(const ToolEvent& /*event*/, bool dragged)
{
    if (dragged)
        editor().edit(Text::tr("Cut with Knife"), [this](Glyph& glyph, Selection& selection) {
            glyph.contours =
                cutByLine(glyph.contours, from_, to_, inkTolerance * editor().font().info().em());
            selection = {};
        });
    from_ = to_;
    stopSnapping();
}

void KnifeTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    if (from_ == to_)
        return;
    scene.drawLine(from_, to_, Scene::hairline(scene.colours.warning));
    for (const LineCrossing& crossing : crossingsOfLine(editor().glyph().contours, from_, to_))
        paintMarker(scene, crossing.at, Marker::Circle, scene.colours.warning, false);
}

std::vector<Point> MeasureTool::edges() const
{
    const Outline outline = editor().wholeOutline();
    const double tolerance = inkTolerance * editor().font().info().em();
    const Ink ink(outline, tolerance);
    const Vector step = unit(to_ - from_) * (8 * tolerance);
    std::vector<Point> found;
    for (const LineCrossing& crossing : crossingsOfLine(outline, from_ - step, to_ + step)) {
        if (!outline[crossing.contour].closed ||
            ink.contains(crossing.at - step) != ink.contains(crossing.at + step))
            found.push_back(crossing.at);
    }
    return found;
}

void MeasureTool::release(const ToolEvent& /*event*/, bool dragged)
{
    stopSnapping();
    if (!dragged)
        return;
    const std::vector<Point> found = edges();
    QStringList stretches;
    for (size_t i = 1; i < found.size(); ++i)
        stretches << formatUnits(distance(found[i - 1], found[i]));
    const QString length = formatUnits(distance(from_, to_));
    emit workspace().announced(
        stretches.isEmpty()
            ? Text::tr("Length %1.").arg(length)
            : Text::tr("Length %1. From edge to edge: %2.").arg(length, stretches.join(" · ")));
}

void MeasureTool::paint(const Scene& scene) const
{
    Tool::paint(scene);
    if (from_ == to_)
        return;
    const QColor colour = scene.colours.horizontal;
    scene.drawLine(from_, to_, Scene::hairline(colour));
    const std::vector<Point> found = edges();
    const Vector along = unit(to_ - from_);
    const QPointF aside = QPointF(along.y * 22, along.x * 14);
    for (size_t i = 0; i < found.size(); ++i) {
        paintMarker(scene, found[i], Marker::Circle, colour, false);
        if (i > 0)
            scene.drawLabel(scene.view.toView(lerp(found[i - 1], found[i], 0.5)) +
                                aside * (i % 2 == 0 ? 1 : -1),
                            formatUnits(distance(found[i - 1], found[i])), colour);
    }
    scene.drawLabel(
        scene.view.toView(to_) + QPointF(along.x * 52, -along.y * 18),
        QString("%1  %2°").arg(formatUnits(distance(from_, to_)),
                               formatUnits(qRadiansToDegrees(std::atan2(along.y, along.x)))),
        scene.colours.ink);
}

} // namespace zigen::ui
