#pragma once

#include "ui/dialogs/project_dialogs.h"
#include "ui/window/action_set.h"
#include "ui/window/window_layouts.h"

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

    /// Shows a new project at its first step.
    void leadOn(WayIn way);

    Workspace& workspace() { return workspace_; }
    WindowLayouts& layouts() { return layouts_; }
    CharacterTabs& tabs() const { return *tabs_; }

protected:
    void showEvent(QShowEvent* event) override;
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
    bool wasShown_ = false;
    Workspace workspace_;
    ActionSet actions_;
    CharacterTabs* tabs_;
    PanelDocks panels_;
    WindowLayouts layouts_{*this, panels_, workspace_};
};

} // namespace zigen::ui
