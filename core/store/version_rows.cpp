#include "core/store/version_rows.h"

#include "core/store/outline_blob.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

constexpr int recentVersionsKept = 50;

QString referencesAsJson(const Font& font, const Glyph& glyph)
{
    QJsonArray list;
    for (const auto& [radical, m, keepsWeight] : glyph.references) {
        list.append(QJsonArray{static_cast<int>(radical), font.header(radical).name, m.xx, m.yx,
                               m.xy, m.yy, m.dx, m.dy, keepsWeight});
    }
    return QJsonDocument(list).toJson(QJsonDocument::Compact);
}

void readReferences(const QString& json, GlyphVersion& version)
{
    for (const auto& entry : QJsonDocument::fromJson(json.toUtf8()).array()) {
        const auto number = [&](int index) { return entry.toArray().at(index).toDouble(); };
        version.radicalNames << entry.toArray().at(1).toString();
        version.glyph.references.push_back(
            {GlyphId{entry.toArray().at(0).toInt()},
             {number(2), number(3), number(4), number(5), number(6), number(7)},
             entry.toArray().at(8).toBool()});
    }
}

} // namespace

void writeVersionRows(Database& database, const Font& before, const Font& after,
                      const FontChange& change)
{
    // An id that comes back under another name is a new glyph, not an undone deletion.
    Statement forget(database, R"sql(
        DELETE FROM glyph_versions WHERE glyph_id = ?1 AND ?2 <>
            (SELECT name FROM glyph_versions WHERE glyph_id = ?1 ORDER BY id DESC LIMIT 1))sql");
    for (const GlyphId id : change.added)
        forget.run(id, after.header(id).name);

    Statement insert(database, "INSERT INTO glyph_versions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)");
    Statement thin(database, R"sql(
        DELETE FROM glyph_versions WHERE glyph_id = ?1
        AND id NOT IN (SELECT id FROM glyph_versions WHERE glyph_id = ?1 ORDER BY id DESC LIMIT ?2)
        AND id NOT IN
            (SELECT min(id) FROM glyph_versions WHERE glyph_id = ?1 GROUP BY replaced_at / 3600))sql");
    const qint64 now = QDateTime::currentSecsSinceEpoch();
    for (const auto* ids : {&change.changed, &change.removed}) {
        for (const GlyphId id : *ids) {
            const GlyphPtr old = before.glyph(id);
            if (after.contains(id) && !differInShape(*old, *after.glyph(id)))
                continue;
            insert.run(id, now, old->name, old->advanceWidth, old->advanceHeight,
                       old->verticalOrigin, encodeOutline(old->contours),
                       referencesAsJson(before, *old));
            thin.run(id, recentVersionsKept);
        }
    }
}

std::vector<GlyphVersion> readVersionRows(Database& database, GlyphId id)
{
    std::vector<GlyphVersion> versions;
    Statement row(database, "SELECT replaced_at, name, advance_width, advance_height, "
                            "vertical_origin, contours, radicals FROM glyph_versions "
                            "WHERE glyph_id = ? ORDER BY id DESC");
    for (row.with(id); row.next();) {
        GlyphVersion& version = versions.emplace_back();
        version.replacedAt = QDateTime::fromSecsSinceEpoch(row.integer(0));
        version.glyph.id = id;
        version.glyph.name = row.text(1);
        version.glyph.advanceWidth = row.real(2);
        version.glyph.advanceHeight = row.real(3);
        version.glyph.verticalOrigin = row.real(4);
        const auto contours = decodeOutline(row.blob(5));
        if (!contours)
            throw database.damage(
                Message::tr("an earlier version of “%1” cannot be read.").arg(row.text(1)));
        version.glyph.contours = *contours;
        readReferences(row.text(6), version);
    }
    return versions;
}

} // namespace zigen
