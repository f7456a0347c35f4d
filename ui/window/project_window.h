#pragma once

#include "ui/window/action_set.h"

namespace zigen::ui {

class CharacterTabs;
class CharactersPanel;
class Launcher;

/// The window of one project.
class ProjectWindow : public QMainWindow {
    Q_OBJECT

public:
    ProjectWindow(Launcher& launcher, std::unique_ptr<ProjectFile> file);
    ~ProjectWindow() override;
    Q_DISABLE_COPY_MOVE(ProjectWindow)

    Workspace& workspace() { return workspace_; }
    CharacterTabs& tabs() const { return *tabs_; }

    /// Puts the panels where a new user finds them, in sizes that suit the window's.
    void resetLayout();
    /// The character window is one of the stops.
    void focusPanel(int step);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanels();
    void addMenus();
    void fillOptionsMenu(QMenu* menu);
    void addStatusBar();
    void updateTitle();
    void restoreLayoutAndTabs();
    void rememberLayoutAndTabs();
    QDockWidget* dock(const char* name) const;

    Launcher& launcher_;
    Workspace workspace_;
    ActionSet actions_;
    CharacterTabs* tabs_;
    CharactersPanel* characters_;
    /// In a fixed order, which that of the children is not.
    std::vector<QDockWidget*> docks_;
};

} // namespace zigen::ui
