#pragma once

class QMenuBar;
class QWidget;

namespace zigen::ui {

/// Every key of the menus, and the gestures of a character window.
void showShortcuts(QWidget* parent, const QMenuBar& menus);

void showAbout(QWidget* parent);

} // namespace zigen::ui
