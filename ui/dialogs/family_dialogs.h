#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Each returns whether it was done.
bool askAddMaster(QWidget* parent, Workspace& workspace);
bool askMatchMaster(QWidget* parent, Workspace& workspace);
bool askDraftWeight(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
