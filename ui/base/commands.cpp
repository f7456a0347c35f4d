#include "ui/base/commands.h"

#include <QApplication>
#include <QMenuBar>
#include <QRegularExpression>
#include <QSettings>

namespace zigen::ui {
namespace {

void gatherCommands(const QWidget& menu, const QStringList& menus, std::vector<MenuCommand>& found)
{
    for (QAction* action : menu.actions()) {
        // Chinese and Japanese put the mnemonic in brackets.
        if (const QMenu* inner = action->menu())
            gatherCommands(
                *inner,
                menus + QStringList{action->iconText().remove(QRegularExpression(R"(\([A-Z]\))"))},
                found);
        else if (!action->isSeparator())
            found.push_back({action, menus});
    }
}

QString settingOf(const QAction& action)
{
    return "keys/" + action.objectName();
}

void applyInEveryWindow()
{
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (const auto* window = qobject_cast<QMainWindow*>(widget))
            applyChosenKeys(*window);
    }
}

} // namespace

std::vector<MenuCommand> commandsOf(const QMainWindow& window)
{
    std::vector<MenuCommand> found;
    gatherCommands(*window.menuBar(), {}, found);
    return found;
}

QString keysText(const QAction& action)
{
    QStringList keys;
    for (const QKeySequence& key : action.shortcuts())
        keys << key.toString(QKeySequence::NativeText);
    return keys.join(",  ");
}

void applyChosenKeys(const QMainWindow& window)
{
    const QSettings settings;
    for (const auto& [action, menus] : commandsOf(window)) {
        if (action->objectName().isEmpty())
            continue;
        if (!action->property("usualKeys").isValid())
            action->setProperty("usualKeys", QKeySequence::listToString(action->shortcuts()));
        QList<QKeySequence> keys = QKeySequence::listFromString(
            settings.value(settingOf(*action), action->property("usualKeys")).toString());
        keys.removeAll(QKeySequence());
        action->setShortcuts(keys);
        action->setToolTip(keys.isEmpty()
                               ? QString()
                               : action->iconText() + "  (" +
                                     keys.first().toString(QKeySequence::NativeText) + ')');
    }
}

void chooseKey(const QMainWindow& window, const QAction& action, const QKeySequence& key)
{
    QSettings settings;
    for (const auto& [other, menus] : commandsOf(window)) {
        if (QList<QKeySequence> keys = other->shortcuts(); keys.removeAll(key) > 0)
            settings.setValue(settingOf(*other), QKeySequence::listToString(keys));
    }
    settings.setValue(settingOf(action), key.toString());
    applyInEveryWindow();
}

void forgetChosenKeys()
{
    QSettings().remove("keys");
    applyInEveryWindow();
}

} // namespace zigen::ui
