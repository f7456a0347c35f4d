#pragma once

#include "core/database/sqlite.h"

namespace zigen {

inline constexpr int projectFormatVersion = 8;

/// Lays out the tables in an empty database.
void createSchema(Database& database, int format = projectFormatVersion);

/// Throws unless the database is a project in a format that this release reads.
void requireKnownSchema(Database& database, const QString& shownPath);

/// Whether some format makes the table by just this statement. A table that is made otherwise might
/// compute its columns or check its rows by a stranger's SQL.
bool isKnownTable(const QString& name, const QString& statement);

/// Lays out just the tables that hold the glyphs' shapes and names, which fit on a file's first
/// page. They have the same pages in every project.
void createFirstTables(Database& database, int format);

int formatOf(Database& database);

/// Gives a glyph's id and its inclusion, for the glyphs of a project before format 5 that are meant
/// to be blank.
extern const char* const olderBlanksQuery;

/// Brings a project up to this release's format, as a part of the caller's transaction.
void upgradeSchema(Database& database);

} // namespace zigen
