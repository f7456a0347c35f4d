#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Shows the versions of a glyph that the project file keeps, and restores one as an undo step.
void askRestoreVersion(QWidget* parent, Workspace& workspace, GlyphId id);

} // namespace zigen::ui
