#pragma once

#include "ui/document/workspace.h"

namespace zigen::ui {

/// These two return whether the font was changed.
bool askGenerateFeatures(QWidget* parent, Workspace& workspace);
bool askLoadFeatures(QWidget* parent, Workspace& workspace);

void askAddAnchor(QWidget* parent, GlyphEditor& editor);

} // namespace zigen::ui
