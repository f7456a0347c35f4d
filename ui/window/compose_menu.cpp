#include "ui/base/text.h"
#include "ui/dialogs/draft_review.h"
#include "ui/dialogs/two_ways_dialog.h"
#include "ui/panels/compose_panel.h"
#include "ui/panels/planner_panel.h"
#include "ui/window/menus.h"
#include "ui/window/set_composer.h"

namespace zigen::ui {

void fillComposeMenu(QMenu* menu, ActionSet& actions)
{
    const auto composer = [&] { return actions.window()->findChild<SetComposer*>(); };
    actions.add(menu, {"showCandidates", Text::tr("Show C&andidates"), "Ctrl+J",
                       [&] { raisedPanel<ComposePanel>(actions); }});
    actions.add(menu, {"composeCharacters", Text::tr("&Compose Characters…"), "Ctrl+Shift+J",
                       [&actions, composer] {
                           if (composer()->isBusy())
                               emit actions.workspace().announced(
                                   Text::tr("Other characters are still being composed."));
                           else
                               composer()->ask();
                       }});
    actions.add(menu, {"reviewDrafts", Text::tr("&Review Drafts…"), "",
                       [&] { reviewDrafts(actions.window(), actions.workspace()); }});
    actions.add(menu, {"twoWays", Text::tr("Parts Written in &Two Ways…"), "",
                       [&] { showTwoWays(actions.window(), actions.workspace()); }});
    menu->addSeparator();
    actions.add(menu, {"planDrawing", Text::tr("&What Should I Draw Next?"), "",
                       [&] { raisedPanel<PlannerPanel>(actions).plan(); }});
}

} // namespace zigen::ui
