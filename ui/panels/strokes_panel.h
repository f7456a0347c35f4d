#pragma once

#include "core/analysis/strokes.h"
#include "ui/panels/live_panel.h"

namespace zigen::ui {

struct StrokeFindings {
    Box emSquare;
    Outline outline;
    std::vector<Stroke> strokes;
};

/// The horizontal and vertical strokes, over the outline, with their widths.
class StrokesPanel : public WorkerPanel<StrokeFindings> {
    Q_OBJECT

public:
    explicit StrokesPanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void present(const StrokeFindings& findings) override;

    Picture* picture_;
    QLabel* summary_ = new QLabel;
};

} // namespace zigen::ui
