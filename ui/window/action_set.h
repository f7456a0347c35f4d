#pragma once

#include "ui/document/workspace.h"

#include <QMainWindow>
#include <QMenu>

namespace zigen::ui {

struct ActionSpec {
    /// The action's object name, and its icon's if there is one.
    const char* name;
    QString text;
    /// Separated by spaces, as in "Ctrl+C Ctrl+Ins".
    QString keys;
    std::function<void()> run;
    std::function<bool()> enabled = {};
    /// Makes the action checkable.
    std::function<bool()> checked = {};
};

/// A window's actions, which it keeps enabled and checked as the workspace changes.
class ActionSet : public QObject {
    Q_OBJECT

public:
    ActionSet(QMainWindow& window, Workspace& workspace);

    QMainWindow* window() const { return &window_; }
    Workspace& workspace() const { return workspace_; }

    /// Whatever `run` throws is shown.
    QAction* add(QMenu* menu, ActionSpec spec);

    /// The action of that name, or a separator for "-".
    QAction* operator[](const QString& name) const;

    // Conditions that several menus use.
    std::function<bool()> whenOpen() const;
    std::function<bool()> whenEditing() const;
    std::function<bool()> whenSelected() const;
    std::function<bool()> whenRadicalSelected() const;
    std::function<bool()> whenTargets() const;
    std::function<bool()> whenOneTarget() const;
    std::function<bool()> whenEditable() const;

    void refresh();

private:
    QMainWindow& window_;
    Workspace& workspace_;
    std::vector<std::pair<QAction*, ActionSpec>> entries_;
};

} // namespace zigen::ui
