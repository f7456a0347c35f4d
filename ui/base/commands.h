#pragma once
// The commands in a window's menus, and the keys that the designer has given them.

#include <QAction>
#include <QMainWindow>

namespace zigen::ui {

struct MenuCommand {
    QAction* action = nullptr;
    /// The titles of the menus that lead to it.
    QStringList menus;
};

/// In the order of the menus.
std::vector<MenuCommand> commandsOf(const QMainWindow& window);

/// As "Ctrl+C,  Ctrl+Ins".
QString keysText(const QAction& action);

/// Gives each command the key that was chosen for it, or else those that it had at the first call.
void applyChosenKeys(const QMainWindow& window);

/// These two hold for every window, and for the next run. An empty `key` leaves the command without
/// one, and any other command that has it loses it.
void chooseKey(const QMainWindow& window, const QAction& action, const QKeySequence& key);
void forgetChosenKeys();

} // namespace zigen::ui
