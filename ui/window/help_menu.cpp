#include "ui/base/text.h"
#include "ui/dialogs/command_search.h"
#include "ui/dialogs/help_dialogs.h"
#include "ui/dialogs/manual.h"
#include "ui/window/menus.h"

#include <QApplication>

namespace zigen::ui {

void fillHelpMenu(QMenu* menu, ActionSet& actions, const WindowLayouts& layouts)
{
    QMainWindow* window = actions.window();
    actions.add(menu, {"help", Text::tr("&Help on This Panel"), "F1", [&layouts, window] {
                           const QString page = manualPageOf(QApplication::focusWidget());
                           showManual(window, page.isEmpty() ? layouts.manualPage() : page);
                       }});
    actions.add(menu, {"manual", Text::tr("&Manual and Tutorials"), "",
                       [window] { showManual(window, "manual.md"); }});
    actions.add(menu, {"findCommand", Text::tr("&Find a Command…"), "Ctrl+Shift+P",
                       [window] { askCommand(*window); }});
    actions.add(menu, {"shortcuts", Text::tr("&Shortcuts…"), "Ctrl+/",
                       [window] { showShortcuts(*window); }});
    actions.add(menu, {"about", Text::tr("&About Zigen"), "", [window] { showAbout(window); }});
}

} // namespace zigen::ui
