#include "ui/base/settings.h"
#include "ui/base/text.h"
#include "ui/dialogs/export_dialogs.h"
#include "ui/dialogs/font_info_dialog.h"
#include "ui/dialogs/merge_dialogs.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/panels/check_panel.h"
#include "ui/window/launcher.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QDir>

namespace zigen::ui {
namespace {

void listRecentProjects(QMenu* menu, Launcher& launcher, QWidget* window)
{
    menu->clear();
    for (const QString& path : recentProjects())
        menu->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), window,
                        [&launcher, window, path] { launcher.open(path, window); });
    menu->addSeparator();
    menu->addAction(Text::tr("&Clear the List"), clearRecentProjects);
}

} // namespace

void fillFileMenu(QMenu* menu, ActionSet& actions, Launcher& launcher)
{
    QMainWindow* window = actions.window();
    Workspace& workspace = actions.workspace();
    actions.add(menu, {"new", Text::tr("&New Project…"), "Ctrl+N",
                       [&, window] { launcher.askNew(window); }});
    actions.add(menu, {"open", Text::tr("&Open Project or Font…"), "Ctrl+O",
                       [&, window] { launcher.askOpen(window); }});
    actions.add(menu, {"openFolder", Text::tr("Import &UFO or Folder…"), "",
                       [&, window] { launcher.askOpenFolder(window); }});
    QMenu* recent = menu->addMenu(Text::tr("Open &Recent"));
    QObject::connect(recent, &QMenu::aboutToShow, window,
                     [&, recent, window] { listRecentProjects(recent, launcher, window); });
    menu->addSeparator();
    actions.add(menu,
                {"save", Text::tr("&Save"), "Ctrl+S", [&] {
                     if (const QString failure = workspace.document().finishSaving();
                         !failure.isEmpty())
                         throw Error(failure);
                     emit workspace.announced(Text::tr("Saved. Every edit is saved at once."));
                 }});
    actions.add(menu,
                {"saveCopy", Text::tr("Save a Cop&y…"), "Ctrl+Shift+S", [&, window] {
                     const QString copy = askSaveCopy(window, workspace.document());
                     if (!copy.isEmpty())
                         emit workspace.announced(Text::tr("Saved a copy as “%1”.").arg(copy));
                 }});
    actions.add(menu, {"recover", Text::tr("Recover from a B&ackup…"), "",
                       [&, window] { launcher.recover(workspace.document().path(), window); }});
    menu->addSeparator();
    actions.add(menu, {"merge", Text::tr("&Merge Glyphs…"), "Ctrl+M",
                       [&, window] { askMerge(window, workspace); }});
    actions.add(menu, {"checkFont", Text::tr("Chec&k Font"), "F7",
                       [&] { raisedPanel<CheckPanel>(actions).check(); }});
    actions.add(menu, {"export", Text::tr("&Export Font…"), "Ctrl+E",
                       [&, window] { askExportFont(window, workspace); }});
    actions.add(menu, {"exportBitmaps", Text::tr("Export &Bitmaps…"), "",
                       [&, window] { askExportBitmaps(window, workspace); }});
    menu->addSeparator();
    actions.add(menu, {"fontInfo", Text::tr("Font &Info…"), "Ctrl+I",
                       [&, window] { FontInfoDialog(window, workspace.document()).ask(); }});
    menu->addSeparator();
    actions.add(menu, {"closeWindow", Text::tr("&Close Character"), "Ctrl+W",
                       [&] { workspace.close(workspace.active()->id()); }, actions.whenOpen()});
    actions.add(menu, {"closeProject", Text::tr("Close &Project"), "Ctrl+Shift+W",
                       [&, window] { launcher.closeProject(*window); }});
    actions.add(menu, {"quit", Text::tr("&Quit"), "Ctrl+Q", QApplication::closeAllWindows});
}

} // namespace zigen::ui
