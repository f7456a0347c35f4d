#pragma once

#include "core/analysis/regularize_glyphs.h"
#include "ui/panels/live_panel.h"
#include "ui/widgets/width_target_field.h"

#include <QPushButton>

namespace zigen::ui {

struct RegularizePreview {
    Box emSquare;
    Outline before;
    Outline after;
    StrokeWidths widths;
    /// Each radical that is off the widths, with how many other characters would change with it.
    QStringList radicals;
    bool changesFont = false;
    /// Why some strokes would stay as they are.
    QStringList remarks = {};
};

/// The glyph before and after its strokes are levelled and given one width.
class RegularizePanel : public WorkerPanel<RegularizePreview> {
    Q_OBJECT

public:
    explicit RegularizePanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void present(const RegularizePreview& preview) override;
    SharedRadicals radicals() const
    {
        return static_cast<SharedRadicals>(radicals_->currentIndex());
    }
    void apply();

    WidthTargetField* target_;
    QComboBox* radicals_ = sharedRadicalsChooser();
    QPushButton* apply_;
    QLabel* note_;
    Picture* picture_;
};

} // namespace zigen::ui
