#pragma once

#include "ui/panels/hint_picture.h"

#include <QListWidget>
#include <QSpinBox>
#include <QToolButton>

namespace zigen::ui {

/// Where the designer corrects the automatic hints.
class HintsPanel : public WorkerPanel<HintInspection> {
    Q_OBJECT

public:
    explicit HintsPanel(Workspace& workspace);

private:
    using Kind = HintOverride::Kind;

    void addControls();
    void follow(const GlyphEditor& editor) override;
    void forget() override;
    void present(const HintInspection& hints) override;
    void enableControls();

    /// Corrects the chosen strokes.
    void correct(Kind kind, double amount = 0);
    void put(const HintOverride& correction);
    void addStroke(const Box& box);
    void nudge(Axis axis, int pixels);
    void removeChosenCorrection();

    HintPicture* picture_ = new HintPicture(result());
    QToolButton* ignore_ = nullptr;
    QToolButton* ladder_ = nullptr;
    QToolButton* remove_ = nullptr;
    std::array<QToolButton*, 2> merges_{};
    /// Down, then up.
    std::array<QToolButton*, 2> nudges_{};
    QSpinBox* width_ = new QSpinBox;
    QListWidget* list_ = new QListWidget;
};

} // namespace zigen::ui
