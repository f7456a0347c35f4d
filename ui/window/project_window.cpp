#include "ui/window/project_window.h"

#include "core/exchange/drawing_files.h"
#include "ui/canvas/canvas.h"
#include "ui/dialogs/backdrop_dialogs.h"
#include "ui/dialogs/help_dialogs.h"
#include "ui/dialogs/long_work.h"
#include "ui/dialogs/merge_dialogs.h"
#include "ui/dialogs/preferences_dialog.h"
#include "ui/document/settings.h"
#include "ui/document/text.h"
#include "ui/panels/characters_panel.h"
#include "ui/panels/check_panel.h"
#include "ui/panels/compose_panel.h"
#include "ui/panels/hint_report_panel.h"
#include "ui/panels/hints_panel.h"
#include "ui/panels/inspector_panel.h"
#include "ui/panels/pixels_panel.h"
#include "ui/panels/planner_panel.h"
#include "ui/panels/proof_panel.h"
#include "ui/panels/radicals_panel.h"
#include "ui/panels/regularize_panel.h"
#include "ui/panels/strokes_panel.h"
#include "ui/panels/structure_panel.h"
#include "ui/panels/widths_panel.h"
#include "ui/window/character_tabs.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"
#include "ui/window/save_banner.h"
#include "ui/window/set_composer.h"
#include "ui/window/tool_bars.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>
#include <QStatusBar>

namespace zigen::ui {
namespace {

constexpr int messageMilliseconds = 10'000;
/// In pixels: room for the usual sizes in rows.
constexpr int proofHeight = 226;

} // namespace

ProjectWindow::ProjectWindow(Launcher& launcher, std::unique_ptr<ProjectFile> file)
    : launcher_(launcher), workspace_(std::move(file)), actions_(*this, workspace_),
      tabs_(new CharacterTabs(workspace_)), characters_(new CharactersPanel(workspace_))
{
    setAcceptDrops(true);
    setDockNestingEnabled(true);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    addPanels();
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
    qDeleteAll(docks_);
    delete findChild<SetComposer*>();
    delete takeCentralWidget();
}

QDockWidget* ProjectWindow::dock(const char* name) const
{
    return findChild<QDockWidget*>(name);
}

void ProjectWindow::addPanels()
{
    const auto add = [this](const char* name, const QString& title, QWidget* panel) {
        auto* frame = docks_.emplace_back(new QDockWidget(title, this));
        frame->setObjectName(name);
        frame->setWidget(panel);

        connect(frame, &QDockWidget::visibilityChanged, panel, [panel](bool visible) {
            if (auto* live = qobject_cast<LivePanel*>(panel))
                live->setInFront(visible);
        });
    };
    add("charactersDock", Text::tr("Characters"), characters_);
    add("radicalsDock", Text::tr("Radicals"), new RadicalsPanel(workspace_));
    add("pixelsDock", Text::tr("Pixels"), new PixelsPanel(workspace_));
    add("strokesDock", Text::tr("Strokes"), new StrokesPanel(workspace_));
    add("hintsDock", Text::tr("Hints"), new HintsPanel(workspace_));
    add("regularizeDock", Text::tr("Regularize"), new RegularizePanel(workspace_));
    add("structureDock", Text::tr("Structure"), new StructurePanel(workspace_));
    add("inspectorDock", Text::tr("Inspector"), new InspectorPanel(workspace_));
    add("proofDock", Text::tr("Proof"), new ProofPanel(workspace_));
    // Columns need more height than rows do.
    connect(findChild<ProofPanel*>(), &ProofPanel::directionChanged, this, [this](bool vertical) {
        resizeDocks({dock("proofDock")}, {vertical ? height() / 2 : proofHeight}, Qt::Vertical);
    });
    add("composeDock", Text::tr("Compose"), new ComposePanel(workspace_));
    connect(findChild<ComposePanel*>(), &ComposePanel::emptyCharacterOpened, dock("composeDock"),
            &QWidget::raise);
    add("plannerDock", Text::tr("Planner"), new PlannerPanel(workspace_));
    add("widthsDock", Text::tr("Widths"), new WidthsPanel(workspace_));
    add("hintReportDock", Text::tr("Hint Report"), new HintReportPanel(workspace_));
    add("checkDock", Text::tr("Check Font"), new CheckPanel(workspace_));
}

void ProjectWindow::resetLayout()
{
    const auto place = [this](Qt::DockWidgetArea area, const char* name) {
        dock(name)->setFloating(false);
        addDockWidget(area, dock(name));
        dock(name)->show();
    };
    for (const char* name : {"charactersDock", "radicalsDock"})
        place(Qt::LeftDockWidgetArea, name);
    for (const char* name : {"pixelsDock", "strokesDock"})
        place(Qt::RightDockWidgetArea, name);
    for (const char* name : {"hintsDock", "regularizeDock", "structureDock", "inspectorDock"}) {
        place(Qt::RightDockWidgetArea, name);
        tabifyDockWidget(dock("strokesDock"), dock(name));
    }
    dock("strokesDock")->raise();
    place(Qt::BottomDockWidgetArea, "proofDock");
    for (const char* name :
         {"composeDock", "plannerDock", "widthsDock", "hintReportDock", "checkDock"}) {
        place(Qt::BottomDockWidgetArea, name);
        tabifyDockWidget(dock("proofDock"), dock(name));
    }
    for (const char* name : {"plannerDock", "widthsDock", "hintReportDock", "checkDock"})
        dock(name)->hide();
    dock("proofDock")->raise();
    for (QToolBar* bar : findChildren<QToolBar*>())
        bar->show();
    resizeDocks({dock("charactersDock"), dock("pixelsDock")},
                {std::min(width() / 5, 330), std::clamp(width() / 4, 390, 440)}, Qt::Horizontal);
    resizeDocks({dock("charactersDock"), dock("radicalsDock"), dock("pixelsDock"),
                 dock("strokesDock"), dock("proofDock")},
                {height() * 58 / 100, height() * 32 / 100, height() * 38 / 100, height() * 52 / 100,
                 proofHeight},
                Qt::Vertical);
}

void ProjectWindow::addMenus()
{
    QMenuBar* bar = menuBar();
    fillFileMenu(bar->addMenu(Text::tr("&File")), actions_, launcher_);
    fillEditMenu(bar->addMenu(Text::tr("&Edit")), actions_, *characters_);
    fillGlyphMenu(bar->addMenu(Text::tr("&Glyph")), actions_);
    fillRadicalsMenu(bar->addMenu(Text::tr("&Radicals")), actions_);
    fillComposeMenu(bar->addMenu(Text::tr("&Compose")), actions_);
    fillOutlineMenu(bar->addMenu(Text::tr("Out&line")), actions_);
    fillStrokesMenu(bar->addMenu(Text::tr("&Strokes")), actions_);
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

    fillOptionsMenu(bar->addMenu(Text::tr("&Options")));
    QMenu* help = bar->addMenu(Text::tr("&Help"));
    actions_.add(help, {"shortcuts", Text::tr("&Shortcuts"), "F1",
                        [this] { showShortcuts(this, *menuBar()); }});
    actions_.add(help, {"about", Text::tr("&About Zigen"), "", [this] { showAbout(this); }});
}

void ProjectWindow::fillOptionsMenu(QMenu* menu)
{
    for (const QToolBar* bar : findChildren<QToolBar*>())
        menu->addAction(bar->toggleViewAction());
    menu->addSeparator();
    for (const QDockWidget* panel : docks_)
        menu->addAction(panel->toggleViewAction());
    actions_.add(menu,
                 {"nextPanel", Text::tr("Go to the &Next Panel"), "F6", [this] { focusPanel(1); }});
    actions_.add(menu, {"previousPanel", Text::tr("Go to the Pre&vious Panel"), "Shift+F6",
                        [this] { focusPanel(-1); }});
    actions_.add(menu, {"resetLayout", Text::tr("&Reset Layout"), "", [this] { resetLayout(); }});
    menu->addSeparator();
    const auto add = [&](const char* name, const QString& text, Appearance appearance) {
        actions_.add(menu, {name,
                            text,
                            "",
                            [appearance] { chooseAppearance(appearance); },
                            {},
                            [appearance] { return chosenAppearance() == appearance; }});
    };
    add("systemColours", Text::tr("&System Colours"), Appearance::System);
    add("light", Text::tr("&Light"), Appearance::Light);
    add("dark", Text::tr("&Dark"), Appearance::Dark);
    menu->addSeparator();
    actions_.add(menu, {"preferences", Text::tr("&Preferences…"), "Ctrl+,",
                        [this] { askPreferences(this); }});
}

void ProjectWindow::focusPanel(int step)
{
    QWidgetList stops{tabs_};
    for (QDockWidget* panel : docks_) {
        if (panel->toggleViewAction()->isChecked())
            stops << panel;
    }
    const auto holdsFocus = [](const QWidget* stop) {
        return stop->isAncestorOf(QApplication::focusWidget());
    };
    qsizetype index = (std::ranges::find_if(stops, holdsFocus) - stops.begin()) % stops.size();
    index = (index + step + stops.size()) % stops.size();
    stops[index]->raise();
    QWidgetList fields = stops[index]->findChildren<QWidget*>();
    std::ranges::stable_partition(
        fields, [](const QWidget* field) { return qobject_cast<const Canvas*>(field) != nullptr; });
    const auto first = std::ranges::find_if(fields, [](const QWidget* field) {
        return field->isVisible() && field->isEnabled() &&
               (field->focusPolicy() & Qt::TabFocus) != 0;
    });
    // A panel that has just come to the front may not show its fields yet.
    QWidget* target = first == fields.end() ? stops[index] : *first;
    target->activateWindow();
    target->setFocus(Qt::ShortcutFocusReason);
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
    resetLayout();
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
        characters_->grid().setFocus();
}

void ProjectWindow::rememberLayoutAndTabs()
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    settings.setValue("window/state", saveState());
    settings.setValue("window/palette", !findChild<QToolBar*>("toolsPalette")->isHidden());

    QStringList names;
    for (const GlyphId id : tabs_->openGlyphs())
        names << workspace_.font().header(id).name;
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
