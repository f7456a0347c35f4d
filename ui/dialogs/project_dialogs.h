#pragma once
// The dialogs that write a project file.

#include "ui/document/document.h"

class QWidget;

namespace zigen::ui {

/// How a new project starts.
enum class WayIn { Nothing, Drawings, Font };

struct MadeProject {
    QString path;
    Notices notices;
    std::optional<WayIn> way = {};
};

std::optional<MadeProject> askNewProject(QWidget* parent);
std::optional<MadeProject> askImport(QWidget* parent, const QString& source);

/// Makes a new project from one of a project's backups, or from what can be read of it. `damage`
/// says why it did not open, if it did not.
std::optional<MadeProject> askRecover(QWidget* parent, const QString& project,
                                      const QString& damage);

/// Returns the copy's path, or nothing.
QString askSaveCopy(QWidget* parent, const Document& document);

QString projectFilter();
QString fontFilter();
/// Both.
QString sourceFilter();

} // namespace zigen::ui
