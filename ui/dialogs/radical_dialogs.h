#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Asks which part a glyph depicts.
void askLabelRadical(QWidget* parent, Workspace& workspace, GlyphId radical);

/// Asks which of a radical's users get a copy of it.
void askForkVariant(QWidget* parent, Workspace& workspace, GlyphId radical);

/// Asks which of some radicals takes the place of the others.
void askMergeVariants(QWidget* parent, Workspace& workspace, const std::vector<GlyphId>& radicals);

void showReuseReport(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
