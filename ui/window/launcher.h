#pragma once

#include "ui/dialogs/project_dialogs.h"
#include "ui/style/theme.h"

#include <QDropEvent>
#include <QPointer>
#include <QWidget>

namespace zigen::ui {

class ProjectWindow;

/// Owns the windows: one for each open project, and the welcome page while there is none.
class Launcher : public QObject {
    Q_OBJECT

public:
    Launcher();
    ~Launcher() override;
    Q_DISABLE_COPY_MOVE(Launcher)

    /// Opens each path, or shows the welcome page.
    void start(const QStringList& paths);

    /// Opens a project, or offers to import a font. Null if that fails or is cancelled.
    ProjectWindow* open(const QString& path, QWidget* parent);

    /// Once the present event is over: a drop keeps the program that it came from waiting.
    void openLater(const QString& path, QWidget* parent);

    void askNew(QWidget* parent);
    void askOpen(QWidget* parent);
    void askOpenFolder(QWidget* parent);
    /// Offers a project's backups, and to salvage it.
    void recover(const QString& path, QWidget* parent);

    /// Shows the welcome page if that was the last project.
    void closeProject(QWidget& window);

    std::vector<ProjectWindow*> windows() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    ProjectWindow* openProject(const QString& path, QWidget* parent);
    ProjectWindow* openMade(const std::optional<MadeProject>& made, QWidget* parent);
    void showWelcome();

    std::vector<QPointer<ProjectWindow>> windows_;
    QPointer<QWidget> welcome_;
};

QStringList localFilesIn(const QDropEvent& event);

Appearance chosenAppearance();
void chooseAppearance(Appearance appearance);

} // namespace zigen::ui
