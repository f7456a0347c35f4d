#include "ui/tools/turn_handles.h"

#include <QtMath>

namespace zigen::ui {
namespace {

// In pixels.
constexpr double turnClearance = 16;
constexpr double turnHandleSize = 4;

constexpr double steepestSkew = 75;

} // namespace

double TurnHandle::degreesFor(Vector pull, bool inSteps) const
{
    const Vector arm = at - pivot;
    const double step = inSteps ? 15 : 1;
    const double radians =
        skews ? std::atan(pull[*skews] / arm[otherAxis(*skews)]) : turnBetween(arm, arm + pull);
    const double degrees = std::round(qRadiansToDegrees(radians) / step) * step;
    return skews ? std::clamp(degrees, -steepestSkew, steepestSkew) : degrees;
}

Affine TurnHandle::mapFor(double degrees) const
{
    const double slope = std::tan(qDegreesToRadians(degrees));
    return (!skews             ? Affine::rotation(qDegreesToRadians(degrees))
            : skews == Axis::X ? Affine{.xy = slope}
                               : Affine{.yx = slope})
        .about(pivot);
}

std::vector<TurnHandle> turnHandles(const GlyphEditor& editor, double pixel)
{
    Box frame;
    for (const auto& [grip, at] : selectionGrips(editor, pixel))
        frame.add(at);
    if (frame.isEmpty())
        return {};
    const Box outer = frame.grown(turnClearance * pixel);
    const Point middle = frame.centre();
    return {{std::nullopt, outer.max, middle},
            {Axis::X, {middle.x, outer.max.y}, middle},
            {Axis::Y, {outer.max.x, middle.y}, middle}};
}

std::optional<TurnHandle> turnHandleAt(const GlyphEditor& editor, const ToolEvent& event)
{
    for (const TurnHandle& handle : turnHandles(editor, event.pixel)) {
        if (distance(handle.at, event.at) <= event.reach())
            return handle;
    }
    return std::nullopt;
}

void paintTurnHandle(const Scene& scene, const TurnHandle& handle)
{
    const QPointF at = scene.view.toView(handle.at);
    scene.painter.setPen(QPen(scene.colours.accent, 1.5));
    scene.painter.setBrush(scene.colours.paper);
    if (handle.skews) {
        const QPointF along =
            handle.skews == Axis::X ? QPointF(turnHandleSize, 0) : QPointF(0, -turnHandleSize);
        const QPointF across = -along.transposed() * 0.7;
        scene.painter.drawPolygon(QPolygonF{at + along * 1.6 + across, at + along * 0.6 - across,
                                            at - along * 1.6 - across, at - along * 0.6 + across});
    } else {
        scene.painter.drawEllipse(at, turnHandleSize + 1, turnHandleSize + 1);
    }
    scene.painter.setBrush(Qt::NoBrush);
}

} // namespace zigen::ui
