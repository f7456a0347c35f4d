#pragma once

#include "ui/panels/findings_model.h"
#include "ui/panels/live_panel.h"

#include <QCheckBox>
#include <QTreeView>

namespace zigen::ui {

struct StrokeFindings {
    Box emSquare;
    Outline outline;
    std::vector<Stroke> strokes;
    std::vector<FindingLayer> layers;
    /// The basic strokes, moved apart.
    std::vector<Outline> exploded;
};

/// Every finding of the analysis, in layers over the glyph and in a list that leads to the canvas.
class StrokesPanel : public WorkerPanel<StrokeFindings> {
    Q_OBJECT

public:
    explicit StrokesPanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void forget() override;
    void present(const StrokeFindings& findings) override;
    void paintLayers(Scene& scene, const StrokeFindings& findings) const;
    void highlightCurrent();
    void followSelection();

    FindingsModel* model_ = new FindingsModel(this);
    QTreeView* list_ = new QTreeView;
    QCheckBox* exploded_;
    Picture* picture_;
    Selection followed_;
    bool highlights_ = false;
};

} // namespace zigen::ui
