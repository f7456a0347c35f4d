#pragma once

#include "core/proof/preview_font.h"
#include "ui/panels/live_panel.h"

#include <QCheckBox>
#include <QSpinBox>

namespace zigen::ui {

/// The glyph as it will ship: unhinted and hinted, at true size and enlarged under its outline.
class PixelsPanel : public WorkerPanel<PixelPreview> {
    Q_OBJECT

public:
    explicit PixelsPanel(Workspace& workspace);

private:
    void follow(const GlyphEditor& editor) override;
    void present(const PixelPreview& /*preview*/) override { picture_->update(); }
    void paintHalf(Scene scene, const PixelPreview& preview, bool hinted) const;

    QSpinBox* ppem_ = new QSpinBox;
    QCheckBox* grey_;
    QCheckBox* grid_;
    QCheckBox* outline_;
    QCheckBox* pixels_;
    Picture* picture_;
};

} // namespace zigen::ui
