#pragma once
// Bringing glyphs and drawings into the open project.

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// From a font, a UFO, a project or a folder of drawings. `source` is offered.
void askMerge(QWidget* parent, Workspace& workspace, const QString& source = {});

/// Adds the contours of an SVG file or a traced scan to the glyph, and selects them.
void addDrawing(QWidget* parent, GlyphEditor& editor, const QString& path);
void askDrawing(QWidget* parent, GlyphEditor& editor);

/// The same with the picture behind the glyph, where it stands.
void traceBackdrop(QWidget* parent, GlyphEditor& editor);

/// Each file goes to the glyph that it is named after.
void mergeDrawings(QWidget* parent, Workspace& workspace, const QStringList& paths);

} // namespace zigen::ui
