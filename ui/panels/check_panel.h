#pragma once

#include "core/proof/font_check.h"
#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

namespace zigen::ui {

class FlawTable;

/// What Check Font finds. A row leads to its glyph, and goes when that is put right.
class CheckPanel : public QWidget {
    Q_OBJECT

public:
    explicit CheckPanel(Workspace& workspace);

    void check();

private:
    void fix();
    void followCommit();
    void list();
    void open(const QModelIndex& row);
    std::vector<Flaw> shownFlaws() const;

    Workspace& workspace_;
    QCheckBox* chosenOnly_;
    QCheckBox* withGuide_;
    QComboBox* kind_ = new QComboBox;
    QPushButton* fix_;
    QLabel* summary_;
    QTreeView* view_ = new QTreeView;
    FlawTable* table_;

    /// The font as it was when `flaws_` were last right.
    Font checked_;
    std::optional<CheckStandards> standards_;
    std::vector<Flaw> flaws_;
};

} // namespace zigen::ui
