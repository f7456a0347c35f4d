#pragma once

#include "core/compose/planner.h"
#include "ui/panels/live_panel.h"

#include <QComboBox>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace zigen::ui {

/// Answers "what should I draw next?", with a plot of coverage against characters drawn.
class PlannerPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlannerPanel(Workspace& workspace);

    void plan();

private:
    void listSets();
    void showStep();
    void markDrawn();
    void saveAsList();
    void paintPlot(Scene& scene) const;
    /// Up to and with the current one.
    size_t stepsShown() const;

    Workspace& workspace_;
    DrawingPlan plan_;
    QComboBox* set_ = new QComboBox;
    QSpinBox* count_ = new QSpinBox;
    QPushButton* save_;
    QLabel* summary_;
    QListWidget* list_ = new QListWidget;
    Picture* plot_ = new Picture([this](Scene& scene) { paintPlot(scene); });
};

} // namespace zigen::ui
