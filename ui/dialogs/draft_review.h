#pragma once

#include "ui/document/workspace.h"

namespace zigen::ui {

/// The font's composed drafts, least confident first, to accept, swap or reject. `notMade` has a
/// sentence for each character that was asked for in vain.
void reviewDrafts(QWidget* parent, Workspace& workspace, const QStringList& notMade = {});

} // namespace zigen::ui
