#pragma once

#include "ui/document/workspace.h"

namespace zigen::ui {

/// In a window, whole contours and radicals; in a grid, all that the first chosen glyph holds.
void copyToClipboard(Workspace& workspace);
void cutToClipboard(GlyphEditor& editor);
void pasteFromClipboard(Workspace& workspace, QWidget* parent);

/// Copies the radicals selected in the window, or else references to the target glyphs.
void copyRadical(Workspace& workspace);
/// These two leave contours out.
void cutRadical(GlyphEditor& editor);
void pasteRadical(Workspace& workspace);

} // namespace zigen::ui
