#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// The thresholds, and which serifs are looked for.
void askAnalysisSettings(QWidget* parent, Workspace& workspace);

/// From the selected points of the active glyph.
void askTeachSerif(QWidget* parent, Workspace& workspace);

/// The target glyphs, or the whole font.
void askRegularize(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
