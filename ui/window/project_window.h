#pragma once

#include "ui/window/action_set.h"
#include "ui/window/panel_docks.h"

namespace zigen::ui {

class CharacterTabs;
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

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addMenus();
    void addStatusBar();
    void updateTitle();
    void restoreLayoutAndTabs();
    void rememberLayoutAndTabs();

    Launcher& launcher_;
    Workspace workspace_;
    ActionSet actions_;
    CharacterTabs* tabs_;
    PanelDocks panels_;
};

} // namespace zigen::ui
