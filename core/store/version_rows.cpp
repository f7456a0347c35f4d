#include "core/store/version_rows.h"

#include "core/model/shape_encoding.h"
#include "core/store/older_shapes.h"
#include "core/store/schema.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

constexpr int recentVersionsKept = 50;

} // namespace

QString radicalNamesText(const QStringList& names)
{
    return QJsonDocument(QJsonArray::fromStringList(names)).toJson(QJsonDocument::Compact);
}

void writeVersionRows(Database& database, const Font& before, const Font& after,
                      const FontChange& change, MasterId master)
{
    // An id that comes back under another name is a new glyph, not an undone deletion.
    Statement forget(database, R"sql(
        DELETE FROM glyph_versions WHERE glyph_id = ?1 AND ?2 <>
            (SELECT name FROM glyph_versions WHERE glyph_id = ?1 ORDER BY id DESC LIMIT 1))sql");
    for (const GlyphId id : master == defaultMaster ? change.added : std::vector<GlyphId>())
        forget.run(id, after.identity(id).name);

    Statement insert(database, "INSERT INTO glyph_versions VALUES (NULL, ?, ?, ?, ?, ?, ?)");
    Statement thin(database, R"sql(
        DELETE FROM glyph_versions WHERE glyph_id = ?1 AND master = ?3
        AND id NOT IN (SELECT id FROM glyph_versions WHERE glyph_id = ?1 AND master = ?3
            ORDER BY id DESC LIMIT ?2)
        AND id NOT IN (SELECT min(id) FROM glyph_versions WHERE glyph_id = ?1 AND master = ?3
            GROUP BY replaced_at / 3600))sql");
    const qint64 now = QDateTime::currentSecsSinceEpoch();
    for (const auto* ids : {&change.changed, &change.removed}) {
        for (const GlyphId id : *ids) {
            const GlyphPtr old = before.glyph(id);
            if (ids == &change.changed && old->shape() == after.glyph(id)->shape())
                continue;
            QStringList names;
            for (const GlyphId radical : before.radicalsOf(id))
                names << before.identity(radical).name;
            insert.run(id, now, old->name, encodeShape(*old), radicalNamesText(names), master);
            thin.run(id, recentVersionsKept, master);
        }
    }
}

std::vector<GlyphVersion> readVersionRows(Database& database, GlyphId id, MasterId master)
{
    std::vector<GlyphVersion> versions;
    const bool isOlder = formatOf(database) < 5;
    Statement row(
        database,
        QByteArray(isOlder
                       ? olderVersionsQuery
                       : "SELECT id, replaced_at, name, shape, radicals FROM glyph_versions AS v")
            .append(formatOf(database) < 7 ? " WHERE glyph_id = ? AND ? = 0"
                                           : " WHERE glyph_id = ? AND master = ?")
            .append(" ORDER BY v.id DESC"));
    for (row.with(id, master); row.next();) {
        const auto [bytes, names] =
            isOlder ? olderVersionIn(row)
                    : std::pair(
                          row.blob(3),
                          QJsonDocument::fromJson(row.text(4).toUtf8()).toVariant().toStringList());
        const auto shape = decodeShape(bytes);
        if (!shape)
            throw database.damage(
                Message::tr("an earlier version of “%1” cannot be read.").arg(row.text(2)));
        versions.push_back({QDateTime::fromSecsSinceEpoch(row.integer(1)), *shape, names});
    }
    return versions;
}

} // namespace zigen
