#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Finds the radicals, lets the designer review them, and applies what is accepted as one step.
void askFindRadicals(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
