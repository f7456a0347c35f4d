#pragma once

#include "ui/panels/live_panel.h"

#include <QPushButton>
#include <QSlider>

namespace zigen::ui {

/// The forms of the selected or the entered radical, each with a slider for how much of it the open
/// character has. Without such a radical, they are the open glyph's own.
class FormsPanel : public LivePanel {
    Q_OBJECT

public:
    explicit FormsPanel(Workspace& workspace);

    bool isSettled() const override { return true; }

private:
    void follow(const GlyphEditor& editor) override;
    void forget() override {}
    void listForms();
    QWidget* cardFor(const Form& form);
    void blend(int form, const QSlider& slider);
    void askRename(int form, const QString& old);
    void askMakeForm();
    void reset();

    ReferencePath path_;
    GlyphPtr radical_;
    std::vector<std::pair<int, QString>> listed_;
    std::map<int, std::pair<QSlider*, QLabel*>> sliders_;
    QLabel* heading_ = new QLabel;
    QHBoxLayout* cards_ = new QHBoxLayout;
    QPushButton* make_ = new QPushButton;
    QPushButton* reset_ = new QPushButton;
};

} // namespace zigen::ui
