#include "ui/base/text.h"
#include "ui/dialogs/preferences_dialog.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"
#include "ui/window/panel_docks.h"

#include <QToolBar>

namespace zigen::ui {

void addLayoutActions(QMenu* menu, ActionSet& actions, WindowLayouts& layouts)
{
    const auto add = [&](const char* name, const QString& text, WindowLayout layout) {
        actions.add(menu, {name,
                           text,
                           QString("%1 Ctrl+%1").arg(static_cast<int>(layout) + 1),
                           [&layouts, layout] { layouts.choose(layout); },
                           {},
                           [&layouts, layout] { return layouts.current() == layout; }});
    };
    add("fontLayout", Text::tr("Font"), WindowLayout::Font);
    add("drawLayout", Text::tr("Draw"), WindowLayout::Draw);
    add("composeLayout", Text::tr("Compose"), WindowLayout::Compose);
    add("hintLayout", Text::tr("Hint"), WindowLayout::Hint);
    actions.add(menu, {"hidePanels",
                       Text::tr("Hide All Panels"),
                       "F12",
                       [&] { layouts.setPanelsHidden(!layouts.hidesPanels()); },
                       {},
                       [&] { return layouts.hidesPanels(); }});
    menu->addSeparator();
    QObject::connect(&layouts, &WindowLayouts::changed, &actions, &ActionSet::refresh);
}

void fillOptionsMenu(QMenu* menu, ActionSet& actions, PanelDocks& panels, WindowLayouts& layouts)
{
    for (const char* name : {"toolbar", "toolsPalette"})
        menu->addAction(actions.window()->findChild<QToolBar*>(name)->toggleViewAction());
    QMenu* shown = menu->addMenu(Text::tr("Panels"));
    for (const QDockWidget* panel : panels.all())
        shown->addAction(panel->toggleViewAction());
    actions.add(menu, {"nextPanel", Text::tr("Go to the &Next Panel"), "F6",
                       [&panels] { panels.moveFocus(1); }});
    actions.add(menu, {"previousPanel", Text::tr("Go to the Pre&vious Panel"), "Shift+F6",
                       [&panels] { panels.moveFocus(-1); }});
    actions.add(menu,
                {"resetLayout", Text::tr("&Reset Layout"), "", [&layouts] { layouts.reset(); }});
    menu->addSeparator();
    const auto add = [&](const char* name, const QString& text, Appearance appearance) {
        actions.add(menu, {name,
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
    actions.add(menu, {"preferences", Text::tr("&Preferences…"), "Ctrl+,",
                       [&actions] { askPreferences(actions.window()); }});
}

} // namespace zigen::ui
