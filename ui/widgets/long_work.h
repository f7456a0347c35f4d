#pragma once

#include "ui/document/document.h"

class QWidget;

namespace zigen::ui {

/// Runs `work` on another thread while the window goes on painting, with progress and Cancel once
/// it proves slow. Shows the message of a failure. Returns whether the work was finished.
bool runLongWork(QWidget* parent, const QString& title, const std::function<void(Progress&)>& work);

/// The same for a change to the font, which becomes one undo step.
bool applyLongWork(Document& document, QWidget* parent, const QString& text,
                   const std::function<void(Font&, Progress&)>& change);

/// The same for a change to several masters.
bool changeFamily(Document& document, QWidget* parent, const QString& text,
                  const std::function<void(Family&, Progress&)>& change);

void showFailure(QWidget* parent, const QString& message);

/// Does nothing if there are none.
void showNotices(QWidget* parent, const QString& headline, const Notices& notices);

} // namespace zigen::ui
