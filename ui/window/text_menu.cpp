#include "ui/base/text.h"
#include "ui/commands/feature_commands.h"
#include "ui/dialogs/feature_dialogs.h"
#include "ui/panels/features_panel.h"
#include "ui/panels/spacing_panel.h"
#include "ui/panels/variants_panel.h"
#include "ui/window/menus.h"

namespace zigen::ui {

void fillTextMenu(QMenu* menu, ActionSet& actions)
{
    Workspace& workspace = actions.workspace();
    const auto asking = [&](bool (*ask)(QWidget*, Workspace&)) {
        return [&, ask] {
            const QString before = workspace.font().info().rules.features.text;
            if (ask(actions.window(), workspace))
                raisedPanel<FeaturesPanel>(actions).showChangeSince(before);
        };
    };
    actions.add(menu, {"spacing", Text::tr("&Spacing and Kerning"), "F8",
                       [&] { raisedPanel<SpacingPanel>(actions).setFocus(); }});
    actions.add(menu, {"addAnchor", Text::tr("Add &Anchor…"), "",
                       [&] { askAddAnchor(actions.window(), *workspace.active()); },
                       actions.whenEditing()});
    menu->addSeparator();
    actions.add(menu, {"variants", Text::tr("&Variants of the Character"), "",
                       [&] { raisedPanel<VariantsPanel>(actions); }});
    actions.add(menu, {"addPunctuation", Text::tr("Add &Punctuation"), "",
                       [&] { makePunctuation(actions.window(), workspace); }});
    actions.add(menu, {"makeVerticalForms", Text::tr("&Make Vertical Forms"), "",
                       [&] { makeVerticalForms(actions.window(), workspace); }});
    menu->addSeparator();
    actions.add(menu, {"features", Text::tr("&Features"), "F9",
                       [&] { raisedPanel<FeaturesPanel>(actions).setFocus(); }});
    const QAction* generate =
        actions.add(menu, {"generateFeatures", Text::tr("&Generate Features…"), "",
                           asking(askGenerateFeatures)});
    QObject::connect(actions.window()->findChild<FeaturesPanel*>(),
                     &FeaturesPanel::generateRequested, generate, &QAction::trigger);
    actions.add(menu, {"loadFeatures", Text::tr("&Load Features…"), "", asking(askLoadFeatures)});
}

} // namespace zigen::ui
