#include "ui/window/project_window.h"

#include "core/exchange/drawing_files.h"
#include "core/han/han_data.h"
#include "core/han/lexicon.h"
#include "ui/base/commands.h"
#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/commands/glyph_commands.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/dialogs/draft_review.h"
#include "ui/dialogs/merge_dialogs.h"
#include "ui/panels/characters_panel.h"
#include "ui/widgets/long_work.h"
#include "ui/window/character_tabs.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"
#include "ui/window/next_step.h"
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
    delete findChild<NextStep*>();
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
    QMenu* view = bar->addMenu(Text::tr("&View"));
    addLayoutActions(view, actions_, layouts_);
    fillViewMenu(view, actions_, *tabs_);

    addToolBar(makeToolbar(actions_));
    QToolBar* palette = makeToolsPalette(actions_);
    palette->setOrientation(Qt::Vertical);
    auto* centre = new QGridLayout(new QWidget);
    centre->setContentsMargins({});
    centre->setSpacing(0);
    centre->addWidget(makeSaveBanner(actions_), 0, 0, 1, 3);
    centre->addWidget(palette, 1, 0);
    centre->addWidget(makeStrokesPalette(actions_), 1, 1);
    centre->addWidget(tabs_, 1, 2);
    centre->setRowStretch(1, 1);
    setCentralWidget(centre->parentWidget());

    fillOptionsMenu(bar->addMenu(Text::tr("&Options")), actions_, panels_, layouts_);
    fillHelpMenu(bar->addMenu(Text::tr("&Help")), actions_, layouts_);
    applyChosenKeys(*this);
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
    statusBar()->addPermanentWidget(new NextStep(actions_));
    connect(tabs_, &CharacterTabs::pointerDescribed, position, &QLabel::setText);
    connect(&workspace_, &Workspace::announced, this,
            [this](const QString& text) { statusBar()->showMessage(text, messageMilliseconds); });
}

void ProjectWindow::leadOn(WayIn way)
{
    if (way == WayIn::Font && hasHanData())
        findChild<CharactersPanel*>()->showSet(commonSetOf(regionOf(workspace_.font().info())));
    if (way != WayIn::Nothing)
        return;
    layouts_.choose(WindowLayout::Draw);
    addCharacters(workspace_, {U'十'});
    actions_[strokeTypeKey(StrokeType::Heng)]->trigger();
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
}

void ProjectWindow::rememberLayoutAndTabs()
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    layouts_.remember();
    settings.setValue("window/palette", !findChild<QToolBar*>("toolsPalette")->isHidden());

    QStringList names;
    for (const GlyphId id : tabs_->openGlyphs())
        names << workspace_.font().identity(id).name;
    ProjectSettings project(workspace_.document().path());
    project.setValue("tabs", names);
    project.setValue("tab", workspace_.active() ? workspace_.active()->glyph().name : QString());
    project.setValue("tiled", tabs_->isTiled());
}

void ProjectWindow::showEvent(QShowEvent* event)
{
    QMainWindow::showEvent(event);
    // Qt 6.4 keeps a state that is restored in a hidden window, and crashes if another follows.
    if (!std::exchange(wasShown_, true))
        layouts_.start();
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
