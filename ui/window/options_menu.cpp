#include "ui/base/text.h"
#include "ui/dialogs/preferences_dialog.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"
#include "ui/window/panel_docks.h"

#include <QToolBar>

namespace zigen::ui {

void fillOptionsMenu(QMenu* menu, ActionSet& actions, PanelDocks& panels)
{
    for (const QToolBar* bar : actions.window()->findChildren<QToolBar*>())
        menu->addAction(bar->toggleViewAction());
    menu->addSeparator();
    for (const QDockWidget* panel : panels.all())
        menu->addAction(panel->toggleViewAction());
    actions.add(menu, {"nextPanel", Text::tr("Go to the &Next Panel"), "F6",
                       [&panels] { panels.moveFocus(1); }});
    actions.add(menu, {"previousPanel", Text::tr("Go to the Pre&vious Panel"), "Shift+F6",
                       [&panels] { panels.moveFocus(-1); }});
    actions.add(
        menu, {"resetLayout", Text::tr("&Reset Layout"), "", [&panels] { panels.resetLayout(); }});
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
