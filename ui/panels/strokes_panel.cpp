#include "ui/panels/strokes_panel.h"

#include "core/geometry/curve_chain.h"
#include "ui/base/text.h"
#include "ui/painting/finding_painter.h"

#include <QSplitter>

namespace zigen::ui {
namespace {

/// How much further from the middle each basic stroke is put, as a share of where it was.
constexpr double explosion = 0.45;

StrokeFindings findingsOf(const Outline& outline, const Box& em, const AnalysisSettings& settings)
{
    const Analysis analysis = analyze(outline, settings);
    StrokeFindings findings{em, outline, analysis.strokes, layersOf(analysis, settings), {}};
    for (const BasicStroke& stroke : analysis.decomposition.strokes)
        findings.exploded.push_back(transformed(
            stroke.outline,
            Affine::translation((bounds(stroke.outline).centre() - em.centre()) * explosion)));
    return findings;
}

void paintExploded(Scene& scene, const StrokeFindings& findings)
{
    Box box = findings.emSquare;
    for (const Outline& stroke : findings.exploded)
        box.add(bounds(stroke));
    scene.view = Viewport::fitting(box, scene.area.adjusted(6, 6, -6, -6));
    // Steps of the golden angle keep neighbours' hues apart.
    int hue = 0;
    for (const Outline& stroke : findings.exploded)
        paintFindingShape(scene, stroke,
                          QColor::fromHsv(std::exchange(hue, (hue + 137) % 360), 190, 205), 170);
}

bool passesThrough(const Outline& shape, Point p, double reach)
{
    return std::ranges::any_of(shape, [&](const Contour& contour) {
        return contour.bounds().grown(reach).contains(p) &&
               (contour.size() == 1 ||
                std::ranges::any_of(chainOf(contour), [&](const Curve& curve) {
                    return distance(curve.at(curve.nearest(p)), p) <= reach;
                }));
    });
}

} // namespace

StrokesPanel::StrokesPanel(Workspace& workspace)
    : WorkerPanel(workspace, Text::tr("Open a character to see its strokes, serifs and elements.")),
      exploded_(new QCheckBox(Text::tr("Explode the basic strokes"))),
      picture_(new Picture([this](Scene& scene) {
          if (result() && exploded_->isChecked())
              paintExploded(scene, *result());
          else if (result())
              paintLayers(scene, *result());
      }))
{
    list_->setObjectName("findings");
    list_->setAccessibleName(Text::tr("Findings"));
    list_->setModel(model_);
    list_->setHeaderHidden(true);
    list_->setUniformRowHeights(true);
    list_->setIconSize({10, 10});
    list_->setIndentation(14);
    list_->setMinimumHeight(40);
    exploded_->setObjectName("exploded");
    auto* splitter = new QSplitter(Qt::Horizontal);
    splitter->addWidget(picture_);
    splitter->addWidget(list_);
    splitter->setSizes({5600, 4400});
    content().addWidget(splitter);
    content().addWidget(exploded_);

    const auto repaint = qOverload<>(&QWidget::update);
    connect(exploded_, &QCheckBox::toggled, picture_, repaint);
    connect(model_, &FindingsModel::dataChanged, picture_, repaint);
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &StrokesPanel::highlightCurrent);
    connect(&workspace, &Workspace::stateChanged, this, &StrokesPanel::followSelection);
    connect(&workspace.style(), &StyleKeeper::changed, this, &StrokesPanel::refresh);
}

void StrokesPanel::follow(const GlyphEditor& editor)
{
    request([outline = editor.wholeOutline(), em = editor.font().info().emSquare(),
             style = workspace().style().future()] {
        return findingsOf(outline, em, style.get().settings);
    });
}

void StrokesPanel::forget()
{
    WorkerPanel::forget();
    list_->clearSelection();
}

void StrokesPanel::present(const StrokeFindings& findings)
{
    model_->setLayers(findings.layers);
    highlightCurrent();
}

void StrokesPanel::highlightCurrent()
{
    const Finding* finding = model_->findingAt(list_->selectionModel()->selectedIndexes().value(0));
    // Another panel's highlight is not this one's to clear.
    if (std::exchange(highlights_, finding != nullptr) || finding)
        workspace().setHighlight(finding ? finding->shape : Outline{});
    picture_->update();
}

/// One selected point leads to the first shown finding that it is on.
void StrokesPanel::followSelection()
{
    const GlyphEditor* editor = workspace().active();
    if (!editor || std::exchange(followed_, editor->selection()) == editor->selection())
        return;
    list_->clearSelection();
    if (followed_.points.size() != 1 || !isInFront() || !result())
        return;
    const Point at = pointOf(editor->glyph(), *followed_.points.begin()).at;
    for (int row = 0; row < model_->rowCount(); ++row) {
        const FindingLayer& layer = model_->layers()[row];
        for (int i = 0; model_->isShown(layer) && i < std::ssize(layer.findings); ++i) {
            if (passesThrough(layer.findings[i].shape, at, result()->emSquare.size().x / 200)) {
                list_->setCurrentIndex(model_->index(i, 0, model_->index(row, 0)));
                return;
            }
        }
    }
}

void StrokesPanel::paintLayers(Scene& scene, const StrokeFindings& findings) const
{
    fitEmSquare(scene, findings.emSquare, findings.outline);
    scene.fill(findings.outline, withAlpha(scene.colours.ink, 50));
    const auto eachShown = [&](const auto& paint) {
        for (const FindingLayer& layer : model_->layers()) {
            for (size_t i = 0; model_->isShown(layer) && i < layer.findings.size(); ++i)
                paint(layer.findings[i], layer.colour);
        }
    };
    eachShown([&](const Finding& finding, const QColor& colour) {
        paintFindingShape(scene, finding.shape, colour, 150);
    });
    if (highlights_)
        paintFindingShape(scene, workspace().highlight(), scene.colours.ink, 90);
    LabelPlacer labels(scene);
    eachShown([&](const Finding& finding, const QColor& colour) {
        labels.place(finding.shape, finding.label, colour);
    });
}

} // namespace zigen::ui
