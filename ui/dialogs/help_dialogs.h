#pragma once

class QMainWindow;
class QWidget;

namespace zigen::ui {

/// Lists every command's keys and the gestures of a character window, and lets the keys be changed.
void showShortcuts(QMainWindow& window);

void showAbout(QWidget* parent);

} // namespace zigen::ui
