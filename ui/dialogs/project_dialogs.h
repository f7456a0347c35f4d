#pragma once
// The dialogs that write a project file.

#include "ui/document/document.h"

class QWidget;

namespace zigen::ui {

struct MadeProject {
    QString path;
    Notices notices;
};

std::optional<MadeProject> askNewProject(QWidget* parent);
std::optional<MadeProject> askImport(QWidget* parent, const QString& source);

/// Returns the copy's path, or nothing.
QString askSaveCopy(QWidget* parent, const Document& document);

QString projectFilter();
QString fontFilter();
/// Both.
QString sourceFilter();

} // namespace zigen::ui
