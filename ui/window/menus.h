#pragma once

#include "ui/window/action_set.h"
#include "ui/window/window_layouts.h"

namespace zigen::ui {

class CharacterTabs;
class CharactersPanel;
class Launcher;

/// Brings one of the window's panels to the front.
template <typename Panel>
Panel& raisedPanel(const ActionSet& actions)
{
    auto* panel = actions.window()->findChild<Panel*>();
    actions.window()->findChild<WindowLayouts*>()->reveal(dockAround(panel));
    return *panel;
}

void fillFileMenu(QMenu* menu, ActionSet& actions, Launcher& launcher);
void fillEditMenu(QMenu* menu, ActionSet& actions, CharactersPanel& characters);
void fillGlyphMenu(QMenu* menu, ActionSet& actions);
void fillRadicalsMenu(QMenu* menu, ActionSet& actions);
void fillComposeMenu(QMenu* menu, ActionSet& actions);
void fillFamilyMenu(QMenu* menu, ActionSet& actions);
void fillTextMenu(QMenu* menu, ActionSet& actions);
void fillOutlineMenu(QMenu* menu, ActionSet& actions);
void fillStrokesMenu(QMenu* menu, ActionSet& actions);
void fillToolsMenu(QMenu* menu, ActionSet& actions);
void fillViewMenu(QMenu* menu, ActionSet& actions, CharacterTabs& tabs);
void addLayoutActions(QMenu* menu, ActionSet& actions, WindowLayouts& layouts);
void fillOptionsMenu(QMenu* menu, ActionSet& actions, PanelDocks& panels, WindowLayouts& layouts);
void fillHelpMenu(QMenu* menu, ActionSet& actions, const WindowLayouts& layouts);

} // namespace zigen::ui
