#pragma once

#include "core/analysis/regularize.h"
#include "ui/panels/live_panel.h"

#include <QPushButton>
#include <QSpinBox>

namespace zigen::ui {

struct RegularizePreview {
    Box emSquare;
    Outline before;
    Outline after;
    StrokeWidths averages;
    /// The labels of the radicals that are off the widths.
    QStringList radicalsLeftAlone;
    bool changesGlyph = false;
};

/// The glyph with its strokes levelled and of one width, as a preview that can be applied.
class RegularizePanel : public WorkerPanel<RegularizePreview> {
    Q_OBJECT

public:
    explicit RegularizePanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void present(const RegularizePreview& preview) override;
    StrokeWidths targets() const;
    void apply();

    /// Zero stands for the glyph's average.
    QSpinBox* horizontal_ = new QSpinBox;
    QSpinBox* vertical_ = new QSpinBox;
    QPushButton* apply_;
    QLabel* note_;
    Picture* picture_;
};

} // namespace zigen::ui
