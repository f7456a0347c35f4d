#pragma once

#include "ui/window/action_set.h"

#include <QToolBar>

namespace zigen::ui {

/// RADIT's eight buttons, then the other tools.
QToolBar* makeToolsPalette(const ActionSet& actions);

/// Grid, Numbers and Handles, aligning, and the counts of contours and points.
QToolBar* makeToolbar(const ActionSet& actions);

/// The commands on the workspace's targets, at a place on the screen.
void showContextMenu(const ActionSet& actions, const QPoint& place);

/// A button for each type of stroke, which is shown while the Stroke tool is in hand.
QToolBar* makeStrokesPalette(const ActionSet& actions);

/// `names` are separated by spaces, and "-" is a separator.
void addEnabledActions(QMenu& menu, const QMainWindow& window, const QString& names);

} // namespace zigen::ui
