#pragma once

#include "core/store/sqlite.h"

namespace zigen {

inline constexpr int projectFormatVersion = 4;

/// Lays out the tables in an empty database.
void createSchema(Database& database);

/// Throws unless the database is a project in a format that this release reads.
void requireKnownSchema(Database& database, const QString& shownPath);

int formatOf(Database& database);

/// Brings a project up to this release's format, as a part of the caller's transaction.
void upgradeSchema(Database& database);

} // namespace zigen
