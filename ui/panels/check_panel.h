#pragma once

#include "core/proof/font_check.h"
#include "ui/document/workspace.h"
#include "ui/panels/flaw_tree.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace zigen::ui {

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
    void open();
    void dismiss();
    void describeChoice();
    void showMenu(const QPoint& place);
    /// Those that are chosen, or else all.
    std::vector<Flaw> flawsToFix() const;

    Workspace& workspace_;
    QCheckBox* chosenOnly_;
    QCheckBox* withGuide_;
    QPushButton* fix_ = new QPushButton;
    QPushButton* dismiss_;
    QPushButton* bringBack_;
    QLabel* summary_;
    FlawTree* tree_ = new FlawTree;

    /// The font as it was when `flaws_` were last right.
    Font checked_;
    std::optional<CheckStandards> standards_;
    std::vector<Flaw> flaws_;
};

} // namespace zigen::ui
