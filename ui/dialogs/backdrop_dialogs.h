#pragma once
// What can be put behind a glyph: a picture, or another font.

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Whether the file's contents are a picture that can be shown.
bool isPicture(const QString& path);

/// Keeps a copy of the picture in the project, fitted to the em square.
void placePicture(GlyphEditor& editor, const QString& path);
void askPicture(QWidget* parent, GlyphEditor& editor);

/// The choice is remembered for the project. A path that is empty clears it.
void useReferenceFont(Workspace& workspace, const QString& path, int face);
void askReferenceFont(QWidget* parent, Workspace& workspace);
void restoreReferenceFont(Workspace& workspace);

} // namespace zigen::ui
