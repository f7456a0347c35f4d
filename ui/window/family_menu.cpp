#include "ui/base/text.h"
#include "ui/commands/family_commands.h"
#include "ui/dialogs/family_dialogs.h"
#include "ui/panels/masters_panel.h"
#include "ui/window/menus.h"

namespace zigen::ui {

void fillFamilyMenu(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const Document& document = workspace.document();
    const auto hasSeveral = [&] { return !document.family().isSingle(); };
    const auto isOnOther = [&] {
        return document.master() != defaultMaster && !document.isBetweenMasters();
    };
    const auto anyTarget = [&](bool hasShape) {
        return std::ranges::any_of(workspace.targetGlyphs(), [&](GlyphId id) {
            return document.family().hasShape(document.master(), id) == hasShape;
        });
    };
    const auto asking = [&](bool (*ask)(QWidget*, Workspace&)) {
        return [&, ask] {
            if (ask(actions.window(), workspace))
                raisedPanel<MastersPanel>(actions);
        };
    };
    actions.add(menu, {"nextMaster", Text::tr("&Next Master"), "F4",
                       [&] { stepMaster(workspace, 1); }, hasSeveral});
    actions.add(menu, {"previousMaster", Text::tr("&Previous Master"), "Shift+F4",
                       [&] { stepMaster(workspace, -1); }, hasSeveral});
    menu->addSeparator();
    actions.add(menu, {"addMaster", Text::tr("&Add Master…"), "", asking(askAddMaster)});
    actions.add(menu, {"matchMaster", Text::tr("&Take Shapes from a Font…"), "",
                       asking(askMatchMaster), hasSeveral});
    actions.add(
        menu, {"draftWeight", Text::tr("&Draft Weight…"), "", asking(askDraftWeight), hasSeveral});
    actions.add(menu, {"removeMaster", Text::tr("&Remove Master"), "",
                       [&] { removeShownMaster(workspace); }, isOnOther});
    menu->addSeparator();
    actions.add(menu,
                {"makeCompatible", Text::tr("Make &Compatible"), "",
                 [&] { makeCompatible(actions.window(), workspace, workspace.targetGlyphs()); },
                 [=, hasTargets = actions.whenTargets()] { return hasSeveral() && hasTargets(); }});
    actions.add(menu,
                {"addShapeHere", Text::tr("Add Shape &Here"), "", [&] { addShapesHere(workspace); },
                 [&, isOnOther, anyTarget] {
                     return document.isBetweenMasters() ? !workspace.targetGlyphs().empty()
                                                        : isOnOther() && anyTarget(false);
                 }});
    actions.add(menu, {"removeShapeHere", Text::tr("Remove &Shape Here"), "",
                       [&] { removeShapesHere(workspace); },
                       [=] { return isOnOther() && anyTarget(true); }});
}

} // namespace zigen::ui
