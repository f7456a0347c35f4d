#include "ui/panels/strokes_panel.h"

#include "ui/document/text.h"

namespace zigen::ui {
namespace {

QColor strokeColour(const Colours& colours, Axis axis)
{
    return axis == Axis::Y ? colours.horizontal : colours.vertical;
}

/// Each label takes the first place along its stroke that no other has taken.
void paintWidths(const Scene& scene, const std::vector<Stroke>& strokes)
{
    QFont small = scene.painter.font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    scene.painter.setFont(small);
    std::vector<QRectF> taken;
    for (const Stroke& stroke : strokes) {
        const QString text = formatUnits(std::round(stroke.width()));
        QRectF plate(QPointF(), scene.painter.fontMetrics().size(0, text) + QSize(6, 0));
        for (const double share : {0.3, 0.7, 0.5, 0.12, 0.88}) {
            plate.moveCenter(scene.view.toView(
                pointAt(stroke.axis, stroke.body.middle(),
                        std::lerp(stroke.extent.low, stroke.extent.high, share))));
            if (std::ranges::none_of(taken, [&](auto& other) { return other.intersects(plate); })) {
                taken.push_back(plate);
                scene.drawLabel(plate.center(), text, strokeColour(scene.colours, stroke.axis));
                break;
            }
        }
    }
}

void paintFindings(Scene& scene, const StrokeFindings& findings)
{
    fitEmSquare(scene, findings.emSquare, findings.outline);
    scene.fill(findings.outline, withAlpha(scene.colours.ink, 50));
    for (const Stroke& stroke : findings.strokes)
        scene.fill({rectangleContour(stroke.box())},
                   withAlpha(strokeColour(scene.colours, stroke.axis), 170));
    paintWidths(scene, findings.strokes);
}

QString describeStrokes(const std::vector<Stroke>& strokes, Axis axis)
{
    std::vector<double> widths;
    for (const Stroke& stroke : strokes) {
        if (stroke.axis == axis)
            widths.push_back(std::round(stroke.width()));
    }
    const QString count = (axis == Axis::Y ? Text::tr("Horizontal: %1") : Text::tr("Vertical: %1"))
                              .arg(widths.size());
    if (widths.empty())
        return count;
    const auto [least, most] = std::ranges::minmax(widths);
    return least == most
               ? Text::tr("%1, width %2").arg(count, formatUnits(least))
               : Text::tr("%1, widths %2 to %3").arg(count, formatUnits(least), formatUnits(most));
}

} // namespace

StrokesPanel::StrokesPanel(Workspace& workspace)
    : WorkerPanel(workspace, Text::tr("Open a character to see its strokes and their widths.")),
      picture_(new Picture([this](Scene& scene) {
          if (const auto& findings = result())
              paintFindings(scene, *findings);
      }))
{
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    content().addWidget(picture_);
    content().addWidget(summary_);
}

void StrokesPanel::follow(const GlyphEditor& editor)
{
    request([outline = editor.wholeOutline(), em = editor.font().info().emSquare()] {
        return StrokeFindings{em, outline, findStrokes(outline, {.unitsPerEm = em.size().x})};
    });
}

void StrokesPanel::present(const StrokeFindings& findings)
{
    summary_->setText(describeStrokes(findings.strokes, Axis::Y) + '\n' +
                      describeStrokes(findings.strokes, Axis::X));
    picture_->update();
}

} // namespace zigen::ui
