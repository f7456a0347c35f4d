#pragma once

#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QLabel>
#include <QSpinBox>
#include <QTreeWidget>

namespace zigen::ui {

/// The whole font's hinted bitmaps, judged: each glyph's worst one and its smallest clean size.
class HintReportPanel : public QWidget {
    Q_OBJECT

public:
    explicit HintReportPanel(Workspace& workspace);

    void judge();

private:
    void open(const QTreeWidgetItem* row);

    Workspace& workspace_;
    QSpinBox* smallest_ = new QSpinBox;
    QSpinBox* largest_ = new QSpinBox;
    QCheckBox* chosenOnly_;
    QLabel* summary_;
    QTreeWidget* list_ = new QTreeWidget;
};

} // namespace zigen::ui
