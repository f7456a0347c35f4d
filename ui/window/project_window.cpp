#include "ui/window/project_window.h"

#include "core/exchange/drawing_files.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/dialogs/draft_review.h"
#include "ui/dialogs/help_dialogs.h"
#include "ui/dialogs/merge_dialogs.h"
#include "ui/panels/characters_panel.h"
#include "ui/widgets/long_work.h"
#include "ui/window/character_tabs.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"
#include "ui/window/save_banner.h"
#include "ui/window/set_composer.h"
#include "ui/window/tool_bars.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>

namespace zigen::ui {
namespace {

constexpr int messageMilliseconds = 10'000;

} // namespace

ProjectWindow::ProjectWindow(Launcher& launcher, std::unique_ptr<ProjectFile> file)
    : launcher_(launcher), workspace_(std::move(file)), actions_(*this, workspace_),
      tabs_(new CharacterTabs(workspace_)), panels_(*this, workspace_)
{
    setAcceptDrops(true);
    workspace_.document().setLongRunner(std::bind_front(runLongWork, this));
    addMenus();
    addStatusBar();
    connect(&workspace_.document(), &Document::committed, this, &ProjectWindow::updateTitle);
    // Queued, so that a tool has finished with its event before a message takes the mouse.
    connect(
        &workspace_.document(), &Document::refused, this,
        [this](const QString& message) { showFailure(this, message); }, Qt::QueuedConnection);
    connect(&workspace_.document(), &Document::noticed, &workspace_, &Workspace::announced);
    connect(&workspace_, &Workspace::menuRequested, this,
            [this](const QPoint& place) { showContextMenu(actions_, place); });
    updateTitle();
    restoreLayoutAndTabs();
    restoreReferenceFont(workspace_);
}

ProjectWindow::~ProjectWindow()
{
    // The widgets refer to the workspace, which would otherwise go before them.
    workspace_.blockSignals(true);
    workspace_.document().blockSignals(true);
    hide();
    delete findChild<SetComposer*>();
    delete findChild<DraftReview*>();
    delete takeCentralWidget();
}

void ProjectWindow::addMenus()
{
    QMenuBar* bar = menuBar();
    fillFileMenu(bar->addMenu(Text::tr("&File")), actions_, launcher_);
    fillEditMenu(bar->addMenu(Text::tr("&Edit")), actions_, *findChild<CharactersPanel*>());
    fillGlyphMenu(bar->addMenu(Text::tr("&Glyph")), actions_);
    fillRadicalsMenu(bar->addMenu(Text::tr("&Radicals")), actions_);
    fillComposeMenu(bar->addMenu(Text::tr("&Compose")), actions_);
    fillFamilyMenu(bar->addMenu(Text::tr("Fa&mily")), actions_);
    fillOutlineMenu(bar->addMenu(Text::tr("Out&line")), actions_);
    fillStrokesMenu(bar->addMenu(Text::tr("&Strokes")), actions_);
    fillTextMenu(bar->addMenu(Text::tr("Te&xt")), actions_);
    fillToolsMenu(bar->addMenu(Text::tr("&Tools")), actions_);
    fillViewMenu(bar->addMenu(Text::tr("&View")), actions_, *tabs_);

    addToolBar(makeToolbar(actions_));
    QToolBar* palette = makeToolsPalette(actions_);
    palette->setOrientation(Qt::Vertical);
    auto* centre = new QGridLayout(new QWidget);
    centre->setContentsMargins({});
    centre->setSpacing(0);
    centre->addWidget(makeSaveBanner(actions_), 0, 0, 1, 2);
    centre->addWidget(palette, 1, 0);
    centre->addWidget(tabs_, 1, 1);
    centre->setRowStretch(1, 1);
    setCentralWidget(centre->parentWidget());

    fillOptionsMenu(bar->addMenu(Text::tr("&Options")), actions_, panels_);
    QMenu* help = bar->addMenu(Text::tr("&Help"));
    actions_.add(help, {"shortcuts", Text::tr("&Shortcuts"), "F1",
                        [this] { showShortcuts(this, *menuBar()); }});
    actions_.add(help, {"about", Text::tr("&About Zigen"), "", [this] { showAbout(this); }});
}

void ProjectWindow::addStatusBar()
{
    auto* position = new QLabel;
    // Otherwise each move of the mouse would have the whole window laid out again.
    position->setFixedSize(fontMetrics().size(0, "x -88888  y -88888"));
    auto* composer = new SetComposer(workspace_);
    statusBar()->addPermanentWidget(composer);
    composer->hide();
    statusBar()->addPermanentWidget(position);
    connect(tabs_, &CharacterTabs::pointerDescribed, position, &QLabel::setText);
    connect(&workspace_, &Workspace::announced, this,
            [this](const QString& text) { statusBar()->showMessage(text, messageMilliseconds); });
}

void ProjectWindow::updateTitle()
{
    setWindowTitle(QString("%1 (%2) – Zigen")
                       .arg(workspace_.font().info().name(NameId::Family),
                            QFileInfo(workspace_.document().path()).fileName()));
}

void ProjectWindow::restoreLayoutAndTabs()
{
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize roomy(1680, 960);
        resize(screen()->availableSize().boundedTo(roomy));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    panels_.resetLayout();
    restoreState(settings.value("window/state").toByteArray());
    findChild<QToolBar*>("toolsPalette")
        ->setVisible(settings.value("window/palette", true).toBool());

    const ProjectSettings project(workspace_.document().path());
    tabs_->setTiled(project.value("tiled").toBool());
    QStringList names = project.value("tabs").toStringList();
    names << project.value("tab").toString();
    for (const QString& name : names) {
        if (const auto id = workspace_.font().findByName(name))
            workspace_.open(*id);
    }
    if (!workspace_.active())
        findChild<CharactersPanel*>()->grid().setFocus();
}

void ProjectWindow::rememberLayoutAndTabs()
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("window/palette", !findChild<QToolBar*>("toolsPalette")->isHidden());

    QStringList names;
    for (const GlyphId id : tabs_->openGlyphs())
        names << workspace_.font().identity(id).name;
    ProjectSettings project(workspace_.document().path());
    project.setValue("tabs", names);
    project.setValue("tab", workspace_.active() ? workspace_.active()->glyph().name : QString());
    project.setValue("tiled", tabs_->isTiled());
}

void ProjectWindow::closeEvent(QCloseEvent* event)
{
    // A field keeps what was typed until it loses the focus.
    if (QWidget* field = focusWidget())
        field->clearFocus();
    event->setAccepted(settleUnsavedEdits(this, workspace_.document()));
    if (event->isAccepted())
        rememberLayoutAndTabs();
}

void ProjectWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(*event).isEmpty())
        event->acceptProposedAction();
}

void ProjectWindow::dropEvent(QDropEvent* event)
{
    const QStringList paths = localFilesIn(*event);
    if (!paths.isEmpty() && std::ranges::all_of(paths, isSvgFile)) {
        // Queued, so that no dialog holds up the program that the files came from.
        QMetaObject::invokeMethod(
            this,
            [this, paths] {
                if (GlyphEditor* editor = workspace_.active(); editor && paths.size() == 1)
                    addDrawing(this, *editor, paths.first());
                else
                    mergeDrawings(this, workspace_, paths);
            },
            Qt::QueuedConnection);
        return;
    }
    for (const QString& path : paths) {
        if (!isPicture(path))
            launcher_.openLater(path, this);
        else if (GlyphEditor* editor = workspace_.active())
            placePicture(*editor, path);
        else
            emit workspace_.announced(Text::tr("Open a character to put a picture behind it."));
    }
}

} // namespace zigen::ui
