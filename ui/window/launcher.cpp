#include "ui/window/launcher.h"

#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/database/sqlite.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/base/workers.h"
#include "ui/widgets/long_work.h"
#include "ui/window/project_window.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QFileDialog>
#include <QKeyEvent>
#include <QMimeData>

namespace zigen::ui {

Launcher::Launcher()
{
    growHeapInLargeSteps();
    applyAppearance(chosenAppearance());
    QApplication::setWindowIcon(icon("zigen"));
    QApplication::instance()->installEventFilter(this);
}

bool Launcher::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // On X11 a text field would take the key for Export as “go to the end of the line”.
    const auto* key =
        event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    return key && key->keyCombination() == (Qt::CTRL | Qt::Key_E);
}

Launcher::~Launcher()
{
    for (const QPointer<ProjectWindow>& window : windows_)
        delete window;
    delete welcome_;
    // A worker may outlive its panel, but not the program's static data.
    panelWorkers().waitForDone();
}

std::vector<ProjectWindow*> Launcher::windows() const
{
    std::vector<ProjectWindow*> shown;
    std::ranges::copy_if(windows_, std::back_inserter(shown),
                         [](const ProjectWindow* window) { return window && window->isVisible(); });
    return shown;
}

void Launcher::start(const QStringList& paths)
{
    for (const QString& path : paths)
        open(path, nullptr);
    if (windows().empty())
        showWelcome();
}

void Launcher::showWelcome()
{
    if (!welcome_ || !welcome_->isVisible()) {
        welcome_ = new WelcomePage(*this);
        welcome_->setAttribute(Qt::WA_DeleteOnClose);
    }
    welcome_->show();
}

ProjectWindow* Launcher::open(const QString& path, QWidget* parent)
{
    if (looksLikeProject(path) || path.endsWith(".zigen", Qt::CaseInsensitive))
        return openProject(path, parent);
    return openMade(askImport(parent, QDir::cleanPath(path)), parent);
}

void Launcher::openLater(const QString& path, QWidget* parent)
{
    QMetaObject::invokeMethod(
        this, [this, path, from = QPointer(parent)] { open(path, from); }, Qt::QueuedConnection);
}

ProjectWindow* Launcher::openProject(const QString& path, QWidget* parent)
{
    for (ProjectWindow* window : windows()) {
        if (isSameFile(window->workspace().document().path(), path)) {
            window->raise();
            window->activateWindow();
            return window;
        }
    }
    std::unique_ptr<ProjectFile> file;
    QString damage;
    const QFileInfo place(path);
    if (!runLongWork(parent, Text::tr("Opening “%1”").arg(place.fileName()),
                     [&](Progress& progress) {
                         try {
                             file = std::make_unique<ProjectFile>(place.absoluteFilePath());
                         } catch (const DamagedProject& error) {
                             damage = error.message();
                         }
                         progress.advance(0);
                     }))
        return nullptr;
    if (!file)
        return openMade(askRecover(parent, place.absoluteFilePath(), damage), parent);
    noteRecentProject(path);
    const Notices notices = file->notices();
    auto* window = new ProjectWindow(*this, std::move(file));
    windows_.emplace_back(window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    if (welcome_)
        welcome_->close();
    showNotices(window, Text::tr("The project was opened."), notices);
    return window;
}

ProjectWindow* Launcher::openMade(const std::optional<MadeProject>& made, QWidget* parent)
{
    if (!made)
        return nullptr;
    ProjectWindow* window = openProject(made->path, parent);
    if (window && made->way)
        window->leadOn(*made->way);
    if (window)
        showNotices(window, Text::tr("The project was made."), made->notices);
    return window;
}

void Launcher::askNew(QWidget* parent)
{
    openMade(askNewProject(parent), parent);
}

void Launcher::askOpen(QWidget* parent)
{
    const QStringList filters{sourceFilter(), projectFilter(), fontFilter(),
                              Text::tr("All files (*)")};
    const QString path = QFileDialog::getOpenFileName(parent, Text::tr("Open Project or Font"),
                                                      projectFolder(), filters.join(";;"));
    if (!path.isEmpty())
        open(path, parent);
}

void Launcher::recover(const QString& path, QWidget* parent)
{
    openMade(askRecover(parent, path, {}), parent);
}

void Launcher::askOpenFolder(QWidget* parent)
{
    const QString path = QFileDialog::getExistingDirectory(
        parent, Text::tr("Import a UFO, a Glyphs Package or a Folder of Drawings"),
        projectFolder());
    if (!path.isEmpty())
        open(path, parent);
}

void Launcher::closeProject(QWidget& window)
{
    // First, since the program ends with its last window.
    if (windows().size() == 1)
        showWelcome();
    if (!window.close() && welcome_)
        welcome_->close();
}

QStringList localFilesIn(const QDropEvent& event)
{
    QStringList paths;
    for (const QUrl& url : event.mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

Appearance chosenAppearance()
{
    return static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2));
}

void chooseAppearance(Appearance appearance)
{
    QSettings().setValue("appearance", static_cast<int>(appearance));
    applyAppearance(appearance);
}

} // namespace zigen::ui
