#pragma once

#include "ui/document/workspace.h"

#include <QDockWidget>
#include <QMainWindow>

namespace zigen::ui {

/// Makes a window's panels, each in a dock.
class PanelDocks : public QObject {
    Q_OBJECT

public:
    PanelDocks(QMainWindow& window, Workspace& workspace);
    /// Deletes the panels, which must not outlive the workspace.
    ~PanelDocks() override;
    Q_DISABLE_COPY_MOVE(PanelDocks)

    /// In a fixed order, which that of the window's children is not.
    const std::vector<QDockWidget*>& all() const { return docks_; }
    /// By its name without "Dock".
    QDockWidget* dock(const QString& name) const;

    /// Moves the focus by `step` panels. The window's centre is one of the stops.
    void moveFocus(int step);

private:
    /// `page` is its page of the manual, and `commands` are the actions in its context menu.
    void add(const char* name, const QString& title, QWidget* panel, const char* page,
             const char* commands);

    QMainWindow& window_;
    std::vector<QDockWidget*> docks_;
};

/// The dock that a widget is in, or null.
QDockWidget* dockAround(QWidget* widget);

/// The page of the manual for the panel that a widget is in. Empty if it is in none.
QString manualPageOf(QWidget* widget);

} // namespace zigen::ui
