#pragma once
// Rolling backups. Each is a whole project, in the user's data folder and so apart from the
// original.

#include "core/base/error.h"

#include <QDateTime>
#include <chrono>

namespace zigen {

inline constexpr std::chrono::minutes backupInterval{30};

struct Backup {
    QString path;
    QDateTime time;
};

/// Newest first. The project need not exist any more.
std::vector<Backup> backupsOf(const QString& project);

/// Copies the project as it is, unless it is damaged. The latest five backups stay, and the last of
/// each of ten days before them. Returns the copy's path.
QString backUp(const QString& project, QDateTime now);

/// The same, unless the last one is younger than `backupInterval`. Returns a notice if it fails.
Notices backUpIfDue(const QString& project, const QDateTime& now);

} // namespace zigen
