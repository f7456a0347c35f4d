#pragma once

#include "ui/document/workspace.h"

#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSlider>

namespace zigen::ui {

class NumberField;

/// The masters, a slider for each axis, and what keeps the open character from interpolating.
class MastersPanel : public QWidget {
    Q_OBJECT

public:
    explicit MastersPanel(Workspace& workspace);

private:
    struct AxisRow {
        QSlider* slider;
        NumberField* field;
    };

    void followSpace();
    void addAxisRow(const DesignAxis& axis);
    void followPlace();
    void followGlyph();
    void moveOn(const QString& tag, double value);

    Workspace& workspace_;
    DesignSpace listed_;
    QListWidget* masters_ = new QListWidget;
    QFormLayout* axes_ = new QFormLayout;
    std::vector<AxisRow> rows_;
    QLabel* note_;
    QPushButton* repair_ = new QPushButton;
};

} // namespace zigen::ui
