#pragma once
// What the Family menu does without asking.

#include "ui/document/workspace.h"

class QWidget;

namespace zigen::ui {

/// Shows the master that is `step` further down the list, round and round.
void stepMaster(Workspace& workspace, int step);

void makeCompatible(QWidget* parent, Workspace& workspace, const std::vector<GlyphId>& glyphs);

/// Of the targets, at the place that is shown.
void addShapesHere(Workspace& workspace);
void removeShapesHere(Workspace& workspace);

void removeShownMaster(Workspace& workspace);

} // namespace zigen::ui
