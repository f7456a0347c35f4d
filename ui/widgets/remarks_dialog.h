#pragma once

#include "core/model/look_guard.h"
#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Announces what a command did, and lists the glyphs that it has remarks on, if there are any. The
/// list stays open beside the editor, and opens the glyph that is chosen in it.
void reportOutcome(QWidget* parent, Workspace& workspace, const QString& outcome,
                   const GlyphRemarks& remarks);

} // namespace zigen::ui
