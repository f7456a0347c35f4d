#include "ui/window/window_layouts.h"

#include "ui/panels/characters_panel.h"
#include "ui/window/character_tabs.h"

#include <QSettings>
#include <QToolBar>

namespace zigen::ui {
namespace {

/// Panels that share a place, as tabs. Those before the bar are shown, and the first is in front.
struct PanelPlace {
    Qt::DockWidgetArea area;
    const char* panels;
    /// Of the window's.
    double height;
};

struct Arranged {
    /// In pixels at 1366 across. They grow half as fast as the window.
    int leftWidth;
    int rightWidth;
    std::vector<PanelPlace> places;
    const char* page;
};

Arranged arrangementOf(WindowLayout layout)
{
    constexpr auto left = Qt::LeftDockWidgetArea;
    constexpr auto right = Qt::RightDockWidgetArea;
    constexpr auto bottom = Qt::BottomDockWidgetArea;
    const PanelPlace hiddenBelow{
        bottom, "| proof compose forms planner widths hintReport spacing variants features", 0.3};
    switch (layout) {
    case WindowLayout::Font:
        return {
            1000,
            340,
            {{left, "characters |", 1},
             {right, "| radicals masters inspector check pixels strokes regularize hints structure",
              1},
             hiddenBelow},
            "editor.md#find-a-character"};
    case WindowLayout::Draw:
        return {290,
                330,
                {{left, "characters inspector radicals | masters check", 1},
                 {right, "strokes | hints structure", 0.3},
                 {right, "regularize |", 0.27},
                 {right, "pixels |", 0.33},
                 hiddenBelow},
                "editor.md#draw"};
    case WindowLayout::Compose:
        return {
            290,
            330,
            {{left, "characters inspector radicals | masters check", 1},
             {right, "structure | strokes regularize hints", 0.55},
             {right, "pixels |", 0.35},
             {bottom, "compose forms planner proof | widths hintReport spacing variants features",
              0.32}},
            "composing.md"};
    case WindowLayout::Hint:
        break;
    }
    return {220,
            480,
            {{left, "characters | inspector radicals masters check", 1},
             {right, "hints | strokes regularize structure", 0.55},
             {right, "pixels |", 0.35},
             {bottom, "proof hintReport | compose forms planner widths spacing variants features",
              0.32}},
            "hinting.md"};
}

QStringList shownIn(const PanelPlace& place)
{
    return QString(place.panels).section('|', 0, 0).split(' ', Qt::SkipEmptyParts);
}

} // namespace

WindowLayouts::WindowLayouts(QMainWindow& window, PanelDocks& panels, Workspace& workspace)
    : QObject(&window), window_(window), panels_(panels), workspace_(workspace)
{
}

void WindowLayouts::start()
{
    const auto last = static_cast<WindowLayout>(std::clamp(
        QSettings().value("window/layout").toInt(), 0, static_cast<int>(WindowLayout::Hint)));
    editing_ = last == WindowLayout::Font ? editing_ : last;
    enter(workspace_.active() ? last : WindowLayout::Font);
    connect(&workspace_, &Workspace::visited, this, [this] {
        if (current_ == WindowLayout::Font)
            choose(editing_);
    });
    connect(&workspace_.document(), &Document::saveFailureChanged, this,
            &WindowLayouts::showCentre);
}

QString WindowLayouts::settingsKey() const
{
    return QString("window/layout%1").arg(static_cast<int>(current_));
}

void WindowLayouts::remember() const
{
    QSettings settings;
    settings.setValue("window/layout", static_cast<int>(current_));
    settings.setValue(settingsKey(), hidesPanels() ? beforeHiding_ : window_.saveState());
}

void WindowLayouts::choose(WindowLayout layout)
{
    setPanelsHidden(false);
    if (layout == current_)
        return;
    remember();
    enter(layout);
}

void WindowLayouts::enter(WindowLayout layout)
{
    current_ = layout;
    editing_ = layout == WindowLayout::Font ? editing_ : layout;
    showCentre();
    if (!window_.restoreState(QSettings().value(settingsKey()).toByteArray()))
        reset();
    if (layout != WindowLayout::Font && layout != WindowLayout::Hint &&
        !workspace_.document().family().isSingle())
        panels_.dock("masters")->show();
    auto* characters = window_.findChild<CharactersPanel*>();
    if (Canvas* canvas = window_.findChild<CharacterTabs*>()->currentCanvas();
        canvas && layout != WindowLayout::Font)
        canvas->setFocus(Qt::ShortcutFocusReason);
    else
        characters->grid().setFocus();
    emit changed();
}

void WindowLayouts::showCentre()
{
    // The centre also holds the banner that says that edits are not being saved.
    window_.centralWidget()->setVisible(current_ != WindowLayout::Font || hidesPanels() ||
                                        !workspace_.document().saveFailure().isEmpty());
}

void WindowLayouts::reset()
{
    beforeHiding_.clear();
    showCentre();
    const Arranged arranged = arrangementOf(current_);
    for (QDockWidget* dock : panels_.all()) {
        dock->setFloating(false);
        window_.removeDockWidget(dock);
    }
    QList<QDockWidget*> fronts;
    QList<int> heights;
    for (const PanelPlace& place : arranged.places) {
        QDockWidget* front = nullptr;
        for (const QString& name :
             QString(place.panels).remove('|').split(' ', Qt::SkipEmptyParts)) {
            QDockWidget* dock = panels_.dock(name);
            if (front)
                window_.tabifyDockWidget(front, dock);
            else
                window_.addDockWidget(place.area, front = dock);
            dock->setVisible(shownIn(place).contains(name));
        }
        fronts << front;
        heights << qRound(place.height * window_.height());
    }
    for (QDockWidget* front : fronts)
        front->raise();
    for (QToolBar* bar : window_.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        bar->show();
    const double growth = std::max(0.8, (1 + window_.width() / 1366.0) / 2);
    window_.resizeDocks(fronts.first(2),
                        {qRound(arranged.leftWidth * growth), qRound(arranged.rightWidth * growth)},
                        Qt::Horizontal);
    window_.resizeDocks(fronts, heights, Qt::Vertical);
    emit changed();
}

void WindowLayouts::setPanelsHidden(bool hidden)
{
    if (hidden == hidesPanels())
        return;
    const QByteArray before =
        std::exchange(beforeHiding_, hidden ? window_.saveState() : QByteArray());
    showCentre();
    if (hidden)
        std::ranges::for_each(panels_.all(), &QWidget::hide);
    else
        window_.restoreState(before);
    emit changed();
}

void WindowLayouts::reveal(QDockWidget* dock)
{
    setPanelsHidden(false);
    const auto isOf = [&](std::initializer_list<const char*> names) {
        return std::ranges::any_of(names,
                                   [&](const char* name) { return panels_.dock(name) == dock; });
    };
    if (dock->isHidden() && isOf({"compose", "forms", "planner", "structure"}))
        choose(WindowLayout::Compose);
    else if (dock->isHidden() && isOf({"hints", "hintReport"}))
        choose(WindowLayout::Hint);
    else if (dock->isHidden() && current_ == WindowLayout::Font && !isOf({"characters"}))
        choose(editing_);
    const bool isFirstBelow =
        dock->isHidden() && window_.dockWidgetArea(dock) == Qt::BottomDockWidgetArea &&
        std::ranges::all_of(window_.tabifiedDockWidgets(dock), &QWidget::isHidden);
    dock->show();
    dock->raise();
    if (isFirstBelow)
        window_.resizeDocks(
            {dock}, {qRound(arrangementOf(current_).places.back().height * window_.height())},
            Qt::Vertical);
}

QString WindowLayouts::manualPage() const
{
    return arrangementOf(current_).page;
}

} // namespace zigen::ui
