#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Adds characters, or a named glyph without one.
void askAddGlyphs(QWidget* parent, Workspace& workspace);

void askRenameAndEncode(QWidget* parent, Workspace& workspace, GlyphId id);
void askMakeRadical(QWidget* parent, Workspace& workspace);

/// Scales, rotates and skews the selection by typed amounts.
void askTransform(QWidget* parent, GlyphEditor& editor);

} // namespace zigen::ui
