#pragma once

#include "core/proof/glyph_renderer.h"
#include "ui/panels/live_panel.h"
#include "ui/panels/size_strip.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace zigen::ui {

struct PixelComparison {
    /// In pixels.
    Box emSquare;
    /// Unhinted first.
    std::vector<Rendering> renderings;
};

/// The glyph unhinted and fitted, at true size and enlarged under its outline.
class PixelsPanel : public WorkerPanel<PixelComparison> {
    Q_OBJECT

public:
    explicit PixelsPanel(Workspace& workspace);

    bool isSettled() const override { return WorkerPanel::isSettled() && strip_->isSettled(); }

private:
    void forget() override;
    void follow(const GlyphEditor& editor) override;
    void present(const PixelComparison& /*comparison*/) override { picture_->update(); }
    void paintAll(Scene& scene, const PixelComparison& comparison) const;
    void paintOne(Scene scene, const Rendering& rendering, const Box& field) const;

    QSpinBox* ppem_ = new QSpinBox;
    QComboBox* method_ = new QComboBox;
    QComboBox* rasterizer_ = new QComboBox;
    QSpinBox* pixelSize_ = new QSpinBox;
    QCheckBox* grid_;
    QCheckBox* outline_;
    QCheckBox* pixels_;
    Picture* picture_;
    SizeStrip* strip_;
};

} // namespace zigen::ui
