#pragma once

#include "ui/window/panel_docks.h"

namespace zigen::ui {

/// The designer knows them as workspaces. The numbers are stored in the settings.
enum class WindowLayout { Font = 0, Draw = 1, Compose = 2, Hint = 3 };

/// Arranges a window's panels for one kind of work, and remembers how the designer left each.
class WindowLayouts : public QObject {
    Q_OBJECT

public:
    WindowLayouts(QMainWindow& window, PanelDocks& panels, Workspace& workspace);

    /// Takes up the one that was last used, once the window has its size and its tabs.
    void start();
    void remember() const;

    WindowLayout current() const { return current_; }
    void choose(WindowLayout layout);
    /// Puts the present one's panels where a new user finds them, in sizes that suit the window's.
    void reset();

    bool hidesPanels() const { return !beforeHiding_.isEmpty(); }
    void setPanelsHidden(bool hidden);

    /// Brings a panel to the front. If it is not shown and belongs to another layout, goes there.
    void reveal(QDockWidget* dock);

    QString manualPage() const;

signals:
    void changed();

private:
    void enter(WindowLayout layout);
    void showCentre();
    QString settingsKey() const;

    QMainWindow& window_;
    PanelDocks& panels_;
    Workspace& workspace_;
    WindowLayout current_ = WindowLayout::Font;
    /// Where a character opens from the Font layout.
    WindowLayout editing_ = WindowLayout::Draw;
    QByteArray beforeHiding_;
};

} // namespace zigen::ui
