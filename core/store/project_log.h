#pragma once
// SQLite applies whatever log lies beside a database, even if another file has been put in the
// database's place. So each transaction stamps the project with a new random number and the one
// before it, and a log belongs to a file only if it names that file's stamp.

#include "core/database/sqlite.h"

namespace zigen {

/// Zero in a project from before format 5.
using Stamp = quint64;

/// Gives the project a new stamp, as a part of the caller's transaction.
Stamp restamp(Database& project);

Stamp stampOf(Database& project);

/// Of the file without its log. Nothing if that cannot be read.
std::optional<Stamp> stampInFile(const QString& project);

QString logOf(const QString& project);

/// Whether the log beside a project holds changes to another state of it.
bool isLogForeign(const QString& project);

/// Makes what a killed program left beside a project fit to be opened, unless the project is in
/// use. A foreign log is renamed, and the notice says so.
Notices settleLog(const QString& project);

/// How to read a project, which may be read-only, after `settleLog`.
Database::Access accessForReading(const QString& project);

} // namespace zigen
