#include "core/store/schema.h"

#include "core/store/older_shapes.h"

#include <QRegularExpression>
#include <QScopeGuard>

namespace zigen {
namespace {

constexpr int applicationId = 0x5A49474E; // "ZIGN"

// Described in docs/project-format.md.
constexpr const char* format1 = R"sql(
CREATE TABLE font_info (
    key TEXT PRIMARY KEY,
    value NOT NULL
) WITHOUT ROWID;
CREATE TABLE names (
    name_id INTEGER NOT NULL,
    language_id INTEGER NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (name_id, language_id)
);
CREATE TABLE glyphs (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    advance_width REAL NOT NULL,
    advance_height REAL NOT NULL,
    vertical_origin REAL NOT NULL,
    horizontal_stroke REAL,
    vertical_stroke REAL,
    status INTEGER NOT NULL,
    note TEXT NOT NULL
);
CREATE TABLE outlines (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    contours BLOB NOT NULL
);
CREATE TABLE code_points (
    code INTEGER PRIMARY KEY,
    glyph_id INTEGER NOT NULL REFERENCES glyphs ON DELETE CASCADE
);
CREATE INDEX code_points_by_glyph ON code_points (glyph_id);
CREATE TABLE variation_sequences (
    base INTEGER NOT NULL,
    selector INTEGER NOT NULL,
    glyph_id INTEGER NOT NULL REFERENCES glyphs ON DELETE CASCADE,
    PRIMARY KEY (base, selector)
) WITHOUT ROWID;
CREATE INDEX variation_sequences_by_glyph ON variation_sequences (glyph_id);
CREATE TABLE radical_references (
    glyph_id INTEGER NOT NULL REFERENCES glyphs ON DELETE CASCADE,
    position INTEGER NOT NULL,
    radical_id INTEGER NOT NULL REFERENCES glyphs DEFERRABLE INITIALLY DEFERRED,
    xx REAL NOT NULL, yx REAL NOT NULL, xy REAL NOT NULL, yy REAL NOT NULL,
    dx REAL NOT NULL, dy REAL NOT NULL,
    PRIMARY KEY (glyph_id, position)
) WITHOUT ROWID;
CREATE INDEX radical_references_by_radical ON radical_references (radical_id);
CREATE TABLE guides (
    glyph_id INTEGER NOT NULL REFERENCES glyphs ON DELETE CASCADE,
    position INTEGER NOT NULL,
    x REAL NOT NULL, y REAL NOT NULL, degrees REAL NOT NULL,
    PRIMARY KEY (glyph_id, position)
) WITHOUT ROWID;
CREATE TABLE backdrops (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    x_min REAL NOT NULL, y_min REAL NOT NULL, x_max REAL NOT NULL, y_max REAL NOT NULL,
    image BLOB NOT NULL
);
CREATE TABLE glyph_versions (
    id INTEGER PRIMARY KEY,
    glyph_id INTEGER NOT NULL,
    replaced_at INTEGER NOT NULL,
    name TEXT NOT NULL,
    advance_width REAL NOT NULL,
    advance_height REAL NOT NULL,
    vertical_origin REAL NOT NULL,
    contours BLOB NOT NULL,
    radicals TEXT NOT NULL
);
CREATE INDEX glyph_versions_by_glyph ON glyph_versions (glyph_id);
)sql";

constexpr const char* format2 = R"sql(
ALTER TABLE radical_references ADD COLUMN keeps_weight INTEGER NOT NULL DEFAULT 0;
CREATE TABLE hint_overrides (
    glyph_id INTEGER NOT NULL REFERENCES glyphs ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind INTEGER NOT NULL,
    horizontal INTEGER NOT NULL,
    x1 REAL NOT NULL, y1 REAL NOT NULL, x2 REAL NOT NULL, y2 REAL NOT NULL,
    amount REAL NOT NULL,
    ppem INTEGER NOT NULL,
    PRIMARY KEY (glyph_id, position)
) WITHOUT ROWID;
CREATE TABLE radical_forms (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    part TEXT NOT NULL,
    place INTEGER NOT NULL,
    role INTEGER NOT NULL
);
CREATE TABLE descriptions (
    code INTEGER PRIMARY KEY,
    sequence TEXT NOT NULL
);
CREATE TABLE character_lists (
    name TEXT PRIMARY KEY,
    characters TEXT NOT NULL
);
)sql";

constexpr const char* format3 = R"sql(
CREATE TABLE drafts (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    confidence REAL NOT NULL,
    reasons TEXT NOT NULL,
    fingerprint TEXT NOT NULL
);
)sql";

constexpr const char* format4 = R"sql(
CREATE TABLE layout_tables (
    tag TEXT PRIMARY KEY,
    bytes BLOB NOT NULL
);
CREATE TABLE ufo_files (
    name TEXT PRIMARY KEY,
    bytes BLOB NOT NULL
);
)sql";

constexpr const char* format5 = R"sql(
ALTER TABLE code_points ADD COLUMN position INTEGER NOT NULL DEFAULT 0;
CREATE TABLE inclusions (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    inclusion INTEGER NOT NULL
);
CREATE TABLE file_state (
    stamps BLOB NOT NULL
);
)sql";

// The tables are altered and not made anew, so that they keep the first pages that salvage knows.
constexpr const char* shapesOfFormat5 = R"sql(
ALTER TABLE outlines RENAME TO shapes;
ALTER TABLE shapes RENAME contours TO shape;
ALTER TABLE glyphs DROP advance_width;
ALTER TABLE glyphs DROP advance_height;
ALTER TABLE glyphs DROP vertical_origin;
ALTER TABLE glyphs DROP horizontal_stroke;
ALTER TABLE glyphs DROP vertical_stroke;
ALTER TABLE radical_references DROP xx;
ALTER TABLE radical_references DROP yx;
ALTER TABLE radical_references DROP xy;
ALTER TABLE radical_references DROP yy;
ALTER TABLE radical_references DROP dx;
ALTER TABLE radical_references DROP dy;
ALTER TABLE radical_references DROP keeps_weight;
ALTER TABLE glyph_versions RENAME contours TO shape;
ALTER TABLE glyph_versions DROP advance_width;
ALTER TABLE glyph_versions DROP advance_height;
ALTER TABLE glyph_versions DROP vertical_origin;
)sql";

// A master's shape outlives the row of its glyph, which is written anew at every change.
constexpr const char* format7 = R"sql(
CREATE TABLE master_info (
    master INTEGER NOT NULL,
    key TEXT NOT NULL,
    value NOT NULL,
    PRIMARY KEY (master, key)
);
CREATE TABLE master_shapes (
    glyph_id INTEGER NOT NULL,
    master INTEGER NOT NULL,
    status INTEGER NOT NULL,
    details TEXT NOT NULL,
    shape BLOB NOT NULL,
    PRIMARY KEY (glyph_id, master)
);
ALTER TABLE glyph_versions ADD COLUMN master INTEGER NOT NULL DEFAULT 0;
)sql";

constexpr const char* format8 = R"sql(
CREATE TABLE colours (
    glyph_id INTEGER PRIMARY KEY REFERENCES glyphs ON DELETE CASCADE,
    colour TEXT NOT NULL
);
)sql";

/// An index of someone's own would keep a column from being dropped.
void dropIndicesOfOlderColumns(Database& database)
{
    QStringList names;
    for (Statement row(database, R"sql(
        SELECT DISTINCT s.name FROM sqlite_schema AS s, pragma_index_info(s.name) AS c
        WHERE s.type = 'index' AND lower(tbl_name) IN ('glyphs', 'radical_references', 'glyph_versions')
        AND c.name NOT IN ('id', 'name', 'status', 'note', 'glyph_id', 'position', 'radical_id',
            'replaced_at', 'contours', 'radicals'))sql");
         row.next();)
        names << row.text(0);
    for (QString& name : names)
        database.execute(qUtf8Printable("DROP INDEX \"" + name.replace('"', "\"\"") + '"'));
}

void upgradeToFormat5(Database& database)
{
    database.execute(format5);
    database.execute(QByteArray("INSERT INTO inclusions ") + olderBlanksQuery);
    gatherOlderShapes(database);
    dropIndicesOfOlderColumns(database);
    // Otherwise a view or a trigger that names one of those columns would stop the upgrade.
    database.execute("PRAGMA writable_schema = ON");
    const auto restore = qScopeGuard([&] { database.execute("PRAGMA writable_schema = OFF"); });
    database.execute(shapesOfFormat5);
    database.execute("ALTER TABLE radical_forms RENAME TO depictions");
}

/// Brings a project up by one format.
void takeFormatStep(Database& database)
{
    const int format = formatOf(database);
    if (format == 4)
        upgradeToFormat5(database);
    else if (format >= 6)
        database.execute(format == 6 ? format7 : format8);
    // Format 6 has the same tables. Its shapes may have forms and adjustments.
    else if (format < 4)
        database.execute(std::array{format1, format2, format3, format4}.at(format));
    database.execute(qPrintable(QString("PRAGMA user_version = %1").arg(format + 1)));
}

/// Versions of SQLite may differ in how they write an altered table.
QString withoutSpaces(const QString& statement)
{
    return statement.simplified().remove(' ').remove('"');
}

const QMultiHash<QString, QString>& knownTables()
{
    static const auto tables = [] {
        QMultiHash<QString, QString> found;
        Database model({}, Database::Access::Scratch, {});
        while (formatOf(model) < projectFormatVersion) {
            takeFormatStep(model);
            for (Statement row(model, "SELECT name, sql FROM sqlite_schema WHERE type = 'table'");
                 row.next();)
                found.insert(row.text(0), withoutSpaces(row.text(1)));
        }
        return found;
    }();
    return tables;
}

/// Triggers and views are switched off, and a table of someone's own is never touched. That leaves
/// what SQLite would compute for our tables, their indices and whatever depends on them.
void requireNoForeignSql(Database& database)
{
    static const QRegularExpression plainIndex(
        R"(^CREATE (UNIQUE )?INDEX \w+ ON \w+ ?\([\w, ]+\)$)");
    for (Statement row(database, "SELECT type = 'table', lower(tbl_name), sql FROM sqlite_schema "
                                 "WHERE type NOT IN ('trigger', 'view') AND sql NOT NULL");
         row.next();) {
        const QString statement = row.text(2).simplified();
        const bool isSafe = !knownTables().contains(row.text(1))
                                ? !statement.contains("REFERENCES", Qt::CaseInsensitive)
                            : row.integer(0) != 0 ? isKnownTable(row.text(1), statement)
                                                  : statement.contains(plainIndex);
        if (!isSafe)
            throw database.damage(
                Message::tr("its table “%1” has SQL that Zigen did not write.").arg(row.text(1)));
    }
}

} // namespace

// Those formats did not record it. But a character that Zigen itself added had a name of its
// making, was an em wide, and was not known to the imported rules.
const char* const olderBlanksQuery = R"sql(
SELECT id, 1 FROM glyphs WHERE (
    name NOT GLOB 'uni[0-9A-F][0-9A-F][0-9A-F][0-9A-F]*'
        AND name NOT GLOB 'u[0-9A-F][0-9A-F][0-9A-F][0-9A-F][0-9A-F]*'
    OR advance_width != (SELECT value FROM font_info WHERE key = 'units_per_em')
    OR id <= (SELECT value FROM font_info WHERE key = 'layout_glyphs'))
AND id IN (SELECT glyph_id FROM outlines WHERE length(contours) = 1)
AND id NOT IN (SELECT glyph_id FROM radical_references)
AND id IN (SELECT glyph_id FROM code_points WHERE code != 32) ORDER BY id)sql";

bool isKnownTable(const QString& name, const QString& statement)
{
    return knownTables().contains(name, withoutSpaces(statement));
}

void createSchema(Database& database, int format)
{
    database.execute(qPrintable(QString("PRAGMA application_id = %1").arg(applicationId)));
    while (formatOf(database) < format)
        takeFormatStep(database);
}

void createFirstTables(Database& database, int format)
{
    database.execute(format1);
    database.execute(QByteArray(format2).split(';').first());
    if (format >= 5)
        database.execute(shapesOfFormat5);
}

int formatOf(Database& database)
{
    return static_cast<int>(database.queryInteger("PRAGMA user_version"));
}

void upgradeSchema(Database& database)
{
    while (formatOf(database) < projectFormatVersion)
        takeFormatStep(database);
}

void requireKnownSchema(Database& database, const QString& shownPath)
{
    if (database.queryInteger("PRAGMA application_id") != applicationId || formatOf(database) < 1)
        throw Error(Message::tr("“%1” is not a Zigen project.").arg(shownPath));
    const int version = formatOf(database);
    if (version > projectFormatVersion) {
        throw Error(
            Message::tr(
                "“%1” was saved by a newer Zigen, in format %2. This one reads up to format %3.")
                .arg(shownPath, QString::number(version), QString::number(projectFormatVersion)));
    }
    requireNoForeignSql(database);
}

} // namespace zigen
