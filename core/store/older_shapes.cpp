#include "core/store/older_shapes.h"

#include "core/model/shape_encoding.h"
#include "core/store/schema.h"
#include "core/store/version_rows.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace zigen {
namespace {

Shape metricsIn(const Statement& row, int first)
{
    return {.advanceWidth = row.real(first),
            .advanceHeight = row.real(first + 1),
            .verticalOrigin = row.real(first + 2),
            .strokeWidths = {row.optionalReal(first + 3), row.optionalReal(first + 4)}};
}

/// `number` gives the six coefficients, and then whether it keeps its weight.
RadicalReference olderReference(qint64 radical, const std::function<double(int)>& number)
{
    return {GlyphId{static_cast<int32_t>(radical)},
            {number(0), number(1), number(2), number(3), number(4), number(5)},
            number(6) != 0};
}

std::vector<qint64> integersOf(Database& database, const char* query)
{
    std::vector<qint64> values;
    for (Statement row(database, query); row.next();)
        values.push_back(row.integer(0));
    return values;
}

} // namespace

OlderShapeRows::OlderShapeRows(Database& database)
    : metrics_(database, "SELECT advance_width, advance_height, vertical_origin, "
                         "horizontal_stroke, vertical_stroke FROM glyphs WHERE id = ?"),
      references_(database,
                  qPrintable(QString("SELECT radical_id, xx, yx, xy, yy, dx, dy, %1 FROM "
                                     "radical_references WHERE glyph_id = ? ORDER BY position")
                                 .arg(formatOf(database) == 1 ? "0" : "keeps_weight"))),
      contours_(database, "SELECT contours FROM outlines WHERE glyph_id = ?")
{
}

QByteArray OlderShapeRows::shapeOf(GlyphId id)
{
    Shape shape = metrics_.with(id).next() ? metricsIn(metrics_, 0) : Shape();
    metrics_.reset();
    for (references_.with(id); references_.next();)
        shape.references.push_back(olderReference(
            references_.integer(0), [this](int i) { return references_.real(1 + i); }));
    const QByteArray contours = contours_.with(id).next() ? contours_.blob(0) : QByteArray();
    contours_.reset();
    return encodeAllButContours(shape) + contours;
}

std::pair<QByteArray, QStringList> olderVersionIn(const Statement& row)
{
    Shape shape = metricsIn(row, 5);
    QStringList names;
    for (const auto& each : QJsonDocument::fromJson(row.text(4).toUtf8()).array()) {
        const QVariantList entry = each.toArray().toVariantList();
        names << entry.value(1).toString();
        shape.references.push_back(olderReference(
            each.toArray().at(0).toInt(), [&](int i) { return entry.value(2 + i).toDouble(); }));
    }
    return {encodeAllButContours(shape) + row.blob(3), names};
}

void gatherOlderShapes(Database& database)
{
    OlderShapeRows older(database);
    Statement shape(database, "INSERT INTO outlines VALUES (?1, ?2) ON CONFLICT (glyph_id) "
                              "DO UPDATE SET contours = ?2");
    for (const qint64 id :
         integersOf(database, "SELECT id FROM glyphs UNION SELECT glyph_id FROM outlines "
                              "UNION SELECT glyph_id FROM radical_references"))
        shape.run(id, older.shapeOf(GlyphId{static_cast<int32_t>(id)}));

    Statement row(database, QByteArray(olderVersionsQuery).append(" WHERE v.id = ?"));
    Statement version(database,
                      "UPDATE glyph_versions SET contours = ?, radicals = ? WHERE id = ?");
    for (const qint64 id : integersOf(database, "SELECT id FROM glyph_versions")) {
        row.with(id).next();
        const auto [bytes, names] = olderVersionIn(row);
        row.reset();
        version.run(bytes, radicalNamesText(names), id);
    }
}

} // namespace zigen
