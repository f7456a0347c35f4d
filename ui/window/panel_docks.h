#pragma once

#include "ui/document/workspace.h"

#include <QDockWidget>
#include <QMainWindow>

namespace zigen::ui {

/// Makes a window's panels, each in a dock, and knows where they belong.
class PanelDocks {
public:
    PanelDocks(QMainWindow& window, Workspace& workspace);
    /// Deletes the panels, which must not outlive the workspace.
    ~PanelDocks();
    Q_DISABLE_COPY_MOVE(PanelDocks)

    /// In a fixed order, which that of the window's children is not.
    const std::vector<QDockWidget*>& all() const { return docks_; }

    /// Puts the panels where a new user finds them, in sizes that suit the window's.
    void resetLayout();

    /// Moves the focus by `step` panels. The window's centre is one of the stops.
    void moveFocus(int step);

private:
    void add(const char* name, const QString& title, QWidget* panel);
    QDockWidget* dock(const char* name) const;

    QMainWindow& window_;
    std::vector<QDockWidget*> docks_;
};

} // namespace zigen::ui
