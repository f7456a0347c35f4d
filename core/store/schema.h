#pragma once

#include "core/store/sqlite.h"

namespace zigen {

inline constexpr int projectFormatVersion = 1;

/// Lays out the tables in an empty database.
void createSchema(Database& database);

/// Throws unless the database is a project in a format that this release reads.
void requireKnownSchema(Database& database, const QString& shownPath);

} // namespace zigen
