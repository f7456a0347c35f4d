#pragma once

#include "ui/document/workspace.h"

namespace zigen::ui {

/// Shows the parts that the font writes in two ways, and offers to unify each.
void showTwoWays(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
