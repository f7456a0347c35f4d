// The rows that can be read are copied into a sound database, past whatever pages are damaged. That
// is made consistent, and read as any project is.

#include "core/store/salvage.h"

#include "core/base/files.h"
#include "core/model/font_edits.h"
#include "core/model/glyph_rules.h"
#include "core/model/shape_encoding.h"
#include "core/store/font_rows.h"
#include "core/store/info_rows.h"
#include "core/store/master_rows.h"
#include "core/store/project_log.h"
#include "core/store/schema.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace zigen {
namespace {

/// Goes on from the next key whenever a row cannot be read. The first column must be a whole number
/// for that to find anything. Returns whether the table was whole.
bool copyTable(Database& from, Database& to, const QString& table, Progress& progress)
{
    // Past a long run of failures the steps grow, or a lost root page would cost a query for each
    // key.
    constexpr qint64 singleSteps = 3000;
    constexpr qint64 lastKey = 2'000'000;
    QStringList columns;
    for (Statement column(from, qPrintable("PRAGMA table_info(" + table + ')')); column.next();)
        columns << column.text(1);
    const QString list = columns.join(", ");
    Statement insert(
        to, qPrintable(QString("INSERT OR REPLACE INTO %1 (%2) VALUES (?%3)")
                           .arg(table, list, QString(", ?").repeated(columns.size() - 1))));
    Statement row(from,
                  qPrintable(QString("SELECT %2 FROM %1 NOT INDEXED WHERE %3 >= ? ORDER BY %3")
                                 .arg(table, list, columns.value(0))));
    qint64 failures = 0;
    bool isWhole = true;
    for (qint64 key = 0; key <= lastKey; key += std::max<qint64>(1, ++failures - singleSteps)) {
        progress.advance(0);
        try {
            for (row.with(key); row.next();) {
                failures = row.integer(0) > key ? 0 : failures;
                key = std::clamp(row.integer(0), key, lastKey);
                insert.runWithRow(row);
            }
            break;
        } catch (const Error&) {
            isWhole = false;
        }
    }
    return isWhole;
}

/// Those that can be found, and are as Zigen makes them.
QStringList tablesOf(Database& from, const QString& path, QStringList& harmed)
{
    constexpr int mostEntries = 200;
    QStringList tables;
    int format = 0;
    for (int entry = 1; entry < mostEntries; ++entry) {
        try {
            // This lets it read a file that is shorter than it says, or has lost some of its
            // schema.
            from.execute("PRAGMA writable_schema = ON");
            format = formatOf(from);
            Statement row(from,
                          "SELECT name, sql FROM sqlite_schema WHERE rowid = ? AND type = 'table'");
            if (row.with(entry).next() && row.text(0) != "glyph_versions" &&
                row.text(0) != "file_state" && !row.text(0).startsWith("sqlite_"))
                (isKnownTable(row.text(0), row.text(1)) ? tables : harmed) << row.text(0);
        } catch (const Error&) {
            harmed << "sqlite_schema";
        }
    }
    if (format > projectFormatVersion)
        requireKnownSchema(from, path);
    return tables;
}

/// With a new list of tables in place of its own.
QByteArray withNewFirstPage(QByteArray file, int format, const QString& scratchPath)
{
    constexpr qsizetype pageSize = 4096;
    constexpr qsizetype pageCountField = 28;
    {
        Database model(scratchPath, Database::Access::Create, scratchPath);
        createFirstTables(model, format);
    }
    // Without a count of its pages, SQLite goes by the file's length.
    return file.replace(
        0, pageSize,
        readFile(scratchPath).first(pageSize).replace(pageCountField, 4, QByteArray(4, '\0')));
}

/// Of a file that has been given the first page of format 4. A later row of `glyphs` is shorter,
/// and has its note where an advance was.
bool hasLaterRows(Database& grafted)
{
    try {
        return grafted.queryInteger("SELECT typeof(advance_height) = 'text' FROM glyphs LIMIT 1") !=
               0;
    } catch (const Error&) {
        return false;
    }
}

/// `to` is in format 4, and ends in today's.
void copyRows(const QString& path, Database& to, Notices& notices, Progress& progress)
{
    // SQLite applies a log to its file, so it is given copies of both.
    const QTemporaryDir folder;
    const auto open = [&](const QString& name, const QByteArray& bytes) {
        writeFileAtomically(folder.filePath(name), bytes);
        return Database(folder.filePath(name), Database::Access::ReadWrite, path);
    };
    const auto original = [&] { return readFile(path, std::numeric_limits<qint64>::max()); };
    if (isLogForeign(path))
        notices << Message::tr("“%1” belongs to another state of the project, and was not used.")
                       .arg(logOf(path));
    else if (QFileInfo::exists(logOf(path)))
        writeFileAtomically(folder.filePath("copy-wal"),
                            readFile(logOf(path), std::numeric_limits<qint64>::max()));
    Database from = open("copy", original());
    QStringList harmed;
    QStringList tables = tablesOf(from, path, harmed);
    const auto graft = [&](int format) {
        const QString name = QString::number(format);
        from = open("grafted" + name,
                    withNewFirstPage(original(), format, folder.filePath("model" + name)));
        tables = tablesOf(from, path, harmed);
    };
    if (!tables.contains("glyphs") || !(tables.contains("shapes") || tables.contains("outlines"))) {
        graft(4);
        if (hasLaterRows(from))
            graft(projectFormatVersion);
    }
    if (tables.contains("shapes"))
        upgradeSchema(to);
    harmed.removeDuplicates();
    progress.begin(Message::tr("Salvaging"), tables.size());
    for (const QString& table : tables) {
        try {
            if (!copyTable(from, to, table, progress))
                harmed << table;
        } catch (const DamagedProject&) {
            harmed << table;
        }
        progress.advance();
    }
    upgradeSchema(to);
    if (!harmed.isEmpty())
        notices << Message::tr("Tables that could not be read in full: %1.").arg(harmed.join(", "));
}

/// Makes a glyph for each id that some other table still knows. Returns how many.
qint64 adoptOrphans(Database& rows)
{
    const qint64 before = rows.queryInteger("SELECT count(*) FROM glyphs");
    rows.execute(R"sql(
        INSERT OR IGNORE INTO glyphs
        SELECT glyph_id, coalesce((SELECT printf(iif(min(code) > 65535, 'u%X', 'uni%04X'), min(code)) || iif(
                    EXISTS (SELECT 1 FROM glyphs WHERE name = printf('uni%04X', code)), '.salvaged', '')
                FROM code_points AS c WHERE c.glyph_id = known.glyph_id GROUP BY c.glyph_id), 'salvaged.' || glyph_id),
            3, ''
        FROM (SELECT glyph_id FROM shapes UNION SELECT glyph_id FROM radical_references) AS known
        WHERE glyph_id BETWEEN 1 AND 1e9)sql");
    rows.execute("DELETE FROM glyphs WHERE id NOT BETWEEN 1 AND 1e9");
    for (const char* table : {"code_points", "variation_sequences", "radical_references", "guides",
                              "hint_overrides", "depictions", "drafts", "inclusions", "colours"})
        rows.execute(qPrintable(
            QString("DELETE FROM %1 WHERE glyph_id NOT IN (SELECT id FROM glyphs)").arg(table)));
    return rows.queryInteger("SELECT count(*) FROM glyphs") - before;
}

/// False if something of it is lost.
bool readGlyph(ShapeRows& rows, const FontInfo& info, Glyph& glyph)
{
    const QByteArray bytes = rows.shapeOf(glyph.id);
    const auto whole = decodeShape(bytes);
    const Glyph plain = blankGlyph(info, "salvaged." + QString::number(static_cast<int>(glyph.id)));
    glyph.shape() = whole ? *whole : decodeAllButContours(bytes).value_or(plain.shape());
    // An older format had the metrics in one row with the name.
    if (glyph.withInkOf({}) == Shape())
        glyph.shape() = plain.withInkOf(glyph);
    glyph.backdrop = rows.backdropOf(glyph.id);
    try {
        requireValidIdentity(glyph);
    } catch (const Error&) {
        const GlyphId id = glyph.id;
        glyph = {plain, glyph.shape()};
        glyph.id = id;
        return false;
    }
    return whole.has_value();
}

Font fontOfRows(Database& rows, const FontInfo& info, std::set<GlyphId>& harmed, Progress& progress)
{
    std::vector<GlyphHead> heads;
    readHeadRows(rows, [&](GlyphHead head) { heads.push_back(std::move(head)); });
    ShapeRows shapes(rows);
    std::vector<Font::Slot> glyphs;
    // They must wait for the other glyphs.
    std::map<GlyphId, std::vector<RadicalReference>> references;
    progress.begin(Message::tr("Reading glyphs"), 2 * heads.size());
    for (const GlyphHead& head : heads) {
        Glyph glyph{head.identity, {}};
        if (!readGlyph(shapes, info, glyph))
            harmed.insert(glyph.id);
        references[glyph.id] = std::exchange(glyph.references, {});
        glyphs.push_back(std::make_shared<const GlyphSlot>(std::move(glyph)));
        progress.advance();
    }
    Font font(info, glyphs);
    for (const auto& [id, own] : references) {
        for (const RadicalReference& reference : own) {
            try {
                Glyph glyph = *font.glyph(id);
                glyph.references.push_back(reference);
                font.replaceAlone(std::move(glyph));
            } catch (const Error&) {
                harmed.insert(id);
            }
        }
        progress.advance();
    }
    return font;
}

/// Masters for the shapes that are left, when it is no longer known where they were.
void inventMasters(Database& rows, Family& family)
{
    DesignSpace space = Family(family.base()).space();
    const double usual = std::clamp(family.base().info().weightClass, 1, 1000);
    double weight = usual;
    for (Statement row(rows, "SELECT DISTINCT master FROM master_shapes WHERE master BETWEEN 1 AND "
                             "1e6 ORDER BY master");
         space.masters.size() < mostMasters && row.next();) {
        weight += 100;
        space.masters.push_back({MasterId{static_cast<int32_t>(row.integer(0))},
                                 QString("salvaged.%1").arg(row.integer(0)),
                                 {{"wght", weight}}});
    }
    if (weight > usual)
        space.axes = {{"wght", usualAxisName("wght"), usual, usual, weight}};
    family.setSpace(space);
}

Family withSalvagedMasters(Database& rows, const Font& font, Notices& notices, Progress& progress)
{
    Family family = font;
    bool isKnown = false;
    try {
        isKnown = readMasterInfoRows(rows, family);
    } catch (const Error&) {
        isKnown = false;
    }
    if (!isKnown) {
        inventMasters(rows, family);
        if (!family.isSingle())
            notices << Message::tr(
                "The axes and the masters’ places are lost. Look over Font Info.");
    }
    std::map<MasterId, Font> fonts;
    for (const Master& master : std::span(family.space().masters).subspan(1))
        fonts.emplace(master.id, family.font(master.id));
    Family::Shapes shapes;
    size_t lost = 0;
    progress.begin(Message::tr("Reading glyphs"), 0);
    for (Statement row(rows, "SELECT glyph_id, master, status, details, shape FROM master_shapes");
         row.next(); progress.advance(0)) {
        try {
            const auto master = fonts.find(MasterId{static_cast<int32_t>(row.integer(1))});
            const auto shape = decodeShape(row.blob(4));
            if (master == fonts.end() || !shape)
                throw Error({});
            const GlyphIdentity identity = masterHeadIn(row, font).identity;
            master->second.replaceAlone({identity, *shape, font.glyph(identity.id)->backdrop});
            shapes[master->first].push_back(master->second.slotOf(identity.id));
        } catch (const Error&) {
            ++lost;
        }
    }
    family.setShapes(shapes);
    if (lost > 0)
        notices << Message::tr("Shapes that are lost from the other masters: %L1.").arg(lost);
    return family;
}

/// Most glyphs are an em wide.
int usualAdvance(Database& rows)
{
    std::map<double, int> counts{{FontInfo().unitsPerEm, 0}};
    for (Statement row(rows, "SELECT shape FROM shapes"); row.next();) {
        if (const auto shape = decodeAllButContours(row.blob(0)); shape && shape->advanceWidth > 0)
            ++counts[shape->advanceWidth];
    }
    const auto usual = std::ranges::max_element(counts, {}, [](auto& each) { return each.second; });
    return std::clamp(static_cast<int>(usual->first), FontInfo::fewestUnitsPerEm,
                      FontInfo::mostUnitsPerEm);
}

} // namespace

Family salvageProject(const QString& path, Notices& notices, Progress& progress)
{
    requireReadableFile(path);
    Database rows({}, Database::Access::Scratch, path);
    createSchema(rows, 4);
    writeInfoRows(rows,
                  FontInfo::forNewFont(QFileInfo(path).completeBaseName(), FontInfo().unitsPerEm));
    rows.execute("UPDATE font_info SET value = 0 WHERE key = 'units_per_em'");
    rows.transact([&] { copyRows(path, rows, notices, progress); });
    FontInfo info = readInfoRows(rows);
    if (info.unitsPerEm < FontInfo::fewestUnitsPerEm ||
        info.unitsPerEm > FontInfo::mostUnitsPerEm) {
        const auto names = info.names;
        info = FontInfo::forNewFont({}, usualAdvance(rows));
        info.names = names;
        notices << Message::tr(
            "The font’s metrics and layout rules are lost. Look over Font Info.");
    }
    if (const qint64 count = adoptOrphans(rows); count > 0)
        notices << Message::tr("Glyphs that have lost their names, and are marked for review: %L1.")
                       .arg(count);

    std::set<GlyphId> harmed;
    Font font = fontOfRows(rows, info, harmed, progress);
    if (font.glyphCount() == 0)
        throw Error(Message::tr("No glyph of “%1” can be read. Use a backup.").arg(path));
    QStringList labels;
    for (const GlyphId id : harmed) {
        font.edit(id, [](Glyph& glyph) { glyph.status = GlyphStatus::Review; });
        labels << font.identity(id).label();
    }
    if (!labels.isEmpty())
        notices
            << Message::tr(
                   "These have lost their contours or a radical, and are marked for review: %1.")
                   .arg(abbreviatedList(labels));
    notices << Message::tr("Glyphs salvaged: %L1. Characters: %L2. A glyph that left no trace is "
                           "not listed, so compare with a backup.")
                   .arg(font.glyphCount())
                   .arg(font.codePoints().size());
    return withSalvagedMasters(rows, font, notices, progress);
}

} // namespace zigen
