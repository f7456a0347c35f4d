#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

void askExportFont(QWidget* parent, Workspace& workspace);
void askExportBitmaps(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
