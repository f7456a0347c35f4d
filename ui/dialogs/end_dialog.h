#pragma once

#include "ui/document/workspace.h"

namespace zigen::ui {

/// Gives the end of the selected stroke to the strokes that have an end like its old one, after a
/// preview. The active editor must have points of one contour selected.
void askReplaceEnd(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
