#pragma once

#include "ui/window/action_set.h"

namespace zigen::ui {

/// Shown while the project file is behind the font, with the cause and the ways out.
QWidget* makeSaveBanner(const ActionSet& actions);

/// Finishes saving. If that fails, asks what to do, and returns whether the window may close.
bool settleUnsavedEdits(QWidget* window, Document& document);

} // namespace zigen::ui
