#pragma once
// Each makes one undo step.

#include "ui/document/workspace.h"

namespace zigen::ui {

/// Changes the font on another thread, after `prepare` has changed the family. If its features
/// would then take the place of imported ones that they did not before, the designer is asked
/// first. Returns nothing if it was not changed.
std::optional<Notices> changeFeatures(QWidget* parent, Workspace& workspace, const QString& title,
                                      const std::function<void(Font&, Notices&, Progress&)>& change,
                                      const std::function<void(Family&, Progress&)>& prepare = {});

void makeVerticalForms(QWidget* parent, Workspace& workspace);

void makePunctuation(QWidget* parent, Workspace& workspace);

/// Adds it to the character, and opens it.
void addVariantOf(QWidget* parent, Workspace& workspace, char32_t code, const QString& kind);

} // namespace zigen::ui
