#include "ui/window/panel_docks.h"

#include "ui/base/text.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/characters_panel.h"
#include "ui/panels/check_panel.h"
#include "ui/panels/compose_panel.h"
#include "ui/panels/features_panel.h"
#include "ui/panels/forms_panel.h"
#include "ui/panels/hint_report_panel.h"
#include "ui/panels/hints_panel.h"
#include "ui/panels/inspector_panel.h"
#include "ui/panels/masters_panel.h"
#include "ui/panels/pixels_panel.h"
#include "ui/panels/planner_panel.h"
#include "ui/panels/proof_panel.h"
#include "ui/panels/radicals_panel.h"
#include "ui/panels/regularize_panel.h"
#include "ui/panels/spacing_panel.h"
#include "ui/panels/strokes_panel.h"
#include "ui/panels/structure_panel.h"
#include "ui/panels/variants_panel.h"
#include "ui/panels/widths_panel.h"
#include "ui/window/character_tabs.h"

#include <QApplication>
#include <QToolBar>

namespace zigen::ui {
namespace {

/// In pixels: room for the usual sizes in rows.
constexpr int proofHeight = 226;

} // namespace

PanelDocks::PanelDocks(QMainWindow& window, Workspace& workspace) : window_(window)
{
    window.setDockNestingEnabled(true);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    add("charactersDock", Text::tr("Characters"), new CharactersPanel(workspace));
    add("radicalsDock", Text::tr("Radicals"), new RadicalsPanel(workspace));
    add("mastersDock", Text::tr("Masters"), new MastersPanel(workspace));
    add("pixelsDock", Text::tr("Pixels"), new PixelsPanel(workspace));
    add("strokesDock", Text::tr("Strokes"), new StrokesPanel(workspace));
    add("hintsDock", Text::tr("Hints"), new HintsPanel(workspace));
    add("regularizeDock", Text::tr("Regularize"), new RegularizePanel(workspace));
    add("structureDock", Text::tr("Structure"), new StructurePanel(workspace));
    add("inspectorDock", Text::tr("Inspector"), new InspectorPanel(workspace));
    add("proofDock", Text::tr("Proof"), new ProofPanel(workspace));
    auto* compose = new ComposePanel(workspace);
    add("composeDock", Text::tr("Compose"), compose);
    QObject::connect(compose, &ComposePanel::emptyCharacterOpened, dock("composeDock"),
                     &QWidget::raise);
    QObject::connect(compose, &ComposePanel::drawnGlyphOpened, &window, [this] {
        if (window_.tabifiedDockWidgets(dock("composeDock")).contains(dock("proofDock")))
            dock("proofDock")->raise();
    });
    add("formsDock", Text::tr("Forms"), new FormsPanel(workspace));
    add("plannerDock", Text::tr("Planner"), new PlannerPanel(workspace));
    add("widthsDock", Text::tr("Widths"), new WidthsPanel(workspace));
    add("hintReportDock", Text::tr("Hint Report"), new HintReportPanel(workspace));
    add("checkDock", Text::tr("Check Font"), new CheckPanel(workspace));
    add("spacingDock", Text::tr("Spacing"), new SpacingPanel(workspace));
    add("variantsDock", Text::tr("Variants"), new VariantsPanel(workspace));
    add("featuresDock", Text::tr("Features"), new FeaturesPanel(workspace));
    // Columns need more height than rows do.
    const auto fitting = [this](const char* name) {
        return [this, name](bool vertical) {
            window_.resizeDocks({dock(name)}, {vertical ? window_.height() / 2 : proofHeight},
                                Qt::Vertical);
        };
    };
    QObject::connect(window.findChild<ProofPanel*>(), &ProofPanel::directionChanged, &window,
                     fitting("proofDock"));
    QObject::connect(window.findChild<SpacingPanel*>(), &SpacingPanel::directionChanged, &window,
                     fitting("spacingDock"));
}

PanelDocks::~PanelDocks()
{
    qDeleteAll(docks_);
}

void PanelDocks::add(const char* name, const QString& title, QWidget* panel)
{
    auto* frame = docks_.emplace_back(new QDockWidget(title, &window_));
    frame->setObjectName(name);
    frame->setWidget(panel);
    if (auto* live = qobject_cast<LivePanel*>(panel))
        QObject::connect(frame, &QDockWidget::visibilityChanged, live, &LivePanel::setInFront);
}

QDockWidget* PanelDocks::dock(const char* name) const
{
    return window_.findChild<QDockWidget*>(name, Qt::FindDirectChildrenOnly);
}

void PanelDocks::resetLayout()
{
    const auto place = [this](Qt::DockWidgetArea area, const char* name) {
        dock(name)->setFloating(false);
        window_.addDockWidget(area, dock(name));
        dock(name)->show();
    };
    for (const char* name : {"charactersDock", "radicalsDock", "mastersDock"})
        place(Qt::LeftDockWidgetArea, name);
    window_.tabifyDockWidget(dock("radicalsDock"), dock("mastersDock"));
    dock("radicalsDock")->raise();
    for (const char* name : {"pixelsDock", "strokesDock"})
        place(Qt::RightDockWidgetArea, name);
    for (const char* name : {"hintsDock", "regularizeDock", "structureDock", "inspectorDock"}) {
        place(Qt::RightDockWidgetArea, name);
        window_.tabifyDockWidget(dock("strokesDock"), dock(name));
    }
    dock("strokesDock")->raise();
    place(Qt::BottomDockWidgetArea, "proofDock");
    for (const char* name :
         {"composeDock", "formsDock", "plannerDock", "widthsDock", "hintReportDock", "checkDock",
          "spacingDock", "variantsDock", "featuresDock"}) {
        place(Qt::BottomDockWidgetArea, name);
        window_.tabifyDockWidget(dock("proofDock"), dock(name));
    }
    for (const char* name : {"plannerDock", "widthsDock", "hintReportDock", "checkDock",
                             "spacingDock", "variantsDock", "featuresDock"})
        dock(name)->hide();
    dock("proofDock")->raise();
    for (QToolBar* bar : window_.findChildren<QToolBar*>())
        bar->show();
    window_.resizeDocks(
        {dock("charactersDock"), dock("pixelsDock")},
        {std::min(window_.width() / 5, 330), std::clamp(window_.width() / 4, 390, 440)},
        Qt::Horizontal);
    window_.resizeDocks({dock("charactersDock"), dock("radicalsDock"), dock("pixelsDock"),
                         dock("strokesDock"), dock("proofDock")},
                        {window_.height() * 58 / 100, window_.height() * 32 / 100,
                         window_.height() * 38 / 100, window_.height() * 52 / 100, proofHeight},
                        Qt::Vertical);
}

void PanelDocks::moveFocus(int step)
{
    QWidgetList stops{window_.findChild<CharacterTabs*>()};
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

} // namespace zigen::ui
