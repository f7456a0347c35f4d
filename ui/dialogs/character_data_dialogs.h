#pragma once

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Adds the descriptions in a file to the designer's own.
void askLoadDescriptions(QWidget* parent, Workspace& workspace);

/// Makes, changes or deletes one of the designer's lists of characters.
void askCharacterList(QWidget* parent, Workspace& workspace);

} // namespace zigen::ui
