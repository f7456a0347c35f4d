#include "ui/window/panel_docks.h"

#include "ui/base/text.h"
#include "ui/canvas/canvas.h"
#include "ui/dialogs/manual.h"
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
#include "ui/window/tool_bars.h"

#include <QApplication>
#include <QScrollArea>

namespace zigen::ui {
namespace {

/// In pixels: room for the usual sizes in rows.
constexpr int proofHeight = 226;

/// A scroll area would give a panel with wrapped text all the height that it would like.
class PanelHolder : public QWidget {
public:
    explicit PanelHolder(QWidget* panel) : panel_(panel)
    {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(panel);
    }

    int heightForWidth(int /*width*/) const override { return panel_->minimumSizeHint().height(); }

private:
    QWidget* panel_;
};

} // namespace

PanelDocks::PanelDocks(QMainWindow& window, Workspace& workspace) : window_(window)
{
    window.setDockNestingEnabled(true);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    add("characters", Text::tr("Characters"), new CharactersPanel(workspace),
        "editor.md#find-a-character", "addGlyphs merge composeCharacters");
    add("radicals", Text::tr("Radicals"), new RadicalsPanel(workspace),
        "radicals.md#see-which-radicals-the-font-has",
        "findRadicals labelRadical mergeVariants selectUsers");
    add("masters", Text::tr("Masters"), new MastersPanel(workspace),
        "families.md#work-in-several-masters",
        "addMaster matchMaster draftWeight removeMaster addShapeHere");
    add("pixels", Text::tr("Pixels"), new PixelsPanel(workspace),
        "hinting.md#see-a-character-in-pixels", "correctHints hintReport exportBitmaps");
    add("strokes", Text::tr("Strokes"), new StrokesPanel(workspace), "analysis.md",
        "split teachSerif analysisSettings");
    add("hints", Text::tr("Hints"), new HintsPanel(workspace), "hinting.md#correct-a-hint",
        "hintReport analysisSettings");
    add("regularize", Text::tr("Regularize"), new RegularizePanel(workspace),
        "analysis.md#regularization", "regularize widths");
    add("structure", Text::tr("Structure"), new StructurePanel(workspace),
        "radicals.md#use-another-variant", "enterRadical openRadical forkVariant selectUsers");
    add("inspector", Text::tr("Inspector"), new InspectorPanel(workspace),
        "editor.md#type-exact-values", "rename transform versions");
    add("proof", Text::tr("Proof"), new ProofPanel(workspace), "editor.md#proof-some-text",
        "spacing features export");
    auto* compose = new ComposePanel(workspace);
    add("compose", Text::tr("Compose"), compose, "composing.md#compose-one-character",
        "composeCharacters reviewDrafts planDrawing");
    QObject::connect(compose, &ComposePanel::emptyCharacterOpened, dock("compose"),
                     &QWidget::raise);
    QObject::connect(compose, &ComposePanel::drawnGlyphOpened, &window, [this] {
        if (window_.tabifiedDockWidgets(dock("compose")).contains(dock("proof")))
            dock("proof")->raise();
    });
    add("forms", Text::tr("Forms"), new FormsPanel(workspace),
        "radicals.md#change-some-characters-alike", "enterRadical openRadical selectUsers");
    add("planner", Text::tr("Planner"), new PlannerPanel(workspace),
        "composing.md#choose-what-to-draw", "planDrawing composeCharacters");
    add("widths", Text::tr("Widths"), new WidthsPanel(workspace), "analysis.md#regularization",
        "widths regularize");
    add("hintReport", Text::tr("Hint Report"), new HintReportPanel(workspace),
        "hinting.md#find-the-worst-bitmaps", "hintReport correctHints");
    add("check", Text::tr("Check Font"), new CheckPanel(workspace), "checking.md", "checkFont");
    add("spacing", Text::tr("Spacing"), new SpacingPanel(workspace), "features.md#space-and-kern",
        "addAnchor generateFeatures");
    add("variants", Text::tr("Variants"), new VariantsPanel(workspace),
        "features.md#add-a-variant-of-a-character", "makeVerticalForms rename");
    add("features", Text::tr("Features"), new FeaturesPanel(workspace),
        "features.md#write-your-own-rules", "generateFeatures loadFeatures");
    // Columns need more height than rows do.
    const auto fitting = [this](const char* name) {
        return [this, name](bool vertical) {
            window_.resizeDocks({dock(name)}, {vertical ? window_.height() / 2 : proofHeight},
                                Qt::Vertical);
        };
    };
    QObject::connect(window.findChild<ProofPanel*>(), &ProofPanel::directionChanged, &window,
                     fitting("proof"));
    QObject::connect(window.findChild<SpacingPanel*>(), &SpacingPanel::directionChanged, &window,
                     fitting("spacing"));
}

PanelDocks::~PanelDocks()
{
    qDeleteAll(docks_);
}

void PanelDocks::add(const char* name, const QString& title, QWidget* panel, const char* page,
                     const char* commands)
{
    auto* frame = docks_.emplace_back(new QDockWidget(title, &window_));
    frame->setObjectName(name + QString("Dock"));
    frame->setProperty("page", page);
    // So that no panel's controls can make the window larger than the screen.
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setWidget(new PanelHolder(panel));
    frame->hide();
    frame->setWidget(scroller);
    if (auto* live = qobject_cast<LivePanel*>(panel))
        connect(frame, &QDockWidget::visibilityChanged, live, &LivePanel::setInFront);
    panel->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(panel, &QWidget::customContextMenuRequested, this, [=, this](const QPoint& place) {
        QMenu menu(&window_);
        addEnabledActions(menu, window_, commands);
        menu.addSeparator();
        menu.addAction(Text::tr("Help on %1").arg(title), [&] { showManual(&window_, page); });
        menu.addAction(Text::tr("Hide This Panel"), frame, &QWidget::close);
        menu.exec(panel->mapToGlobal(place));
    });
}

QDockWidget* PanelDocks::dock(const QString& name) const
{
    return window_.findChild<QDockWidget*>(name + "Dock", Qt::FindDirectChildrenOnly);
}

QDockWidget* dockAround(QWidget* widget)
{
    while (widget && !qobject_cast<QDockWidget*>(widget))
        widget = widget->parentWidget();
    return qobject_cast<QDockWidget*>(widget);
}

QString manualPageOf(QWidget* widget)
{
    const QDockWidget* dock = dockAround(widget);
    return dock ? dock->property("page").toString() : QString();
}

void PanelDocks::moveFocus(int step)
{
    QWidgetList stops{window_.findChild<CharacterTabs*>()};
    stops.removeIf([](const QWidget* stop) { return !stop->isVisible(); });
    for (QDockWidget* panel : docks_) {
        if (panel->toggleViewAction()->isChecked())
            stops << panel;
    }
    if (stops.isEmpty())
        return;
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
