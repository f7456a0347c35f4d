#pragma once
// Up to format 4 a shape lay in the columns of several tables. This gives such shapes in today's
// encoding, so that an older project is read as it is and upgraded in place.

#include "core/database/sqlite.h"
#include "core/model/shape.h"

#include <QStringList>

namespace zigen {

class OlderShapeRows {
public:
    explicit OlderShapeRows(Database& database);

    /// What is damaged or missing in the rows is so in the bytes.
    QByteArray shapeOf(GlyphId id);

private:
    Statement metrics_;
    Statement references_;
    Statement contours_;
};

/// The rows of an older `glyph_versions`, as `olderVersionIn` takes them. Those
/// formats kept no stroke widths with a version, so it has the glyph's present ones.
inline constexpr const char* olderVersionsQuery = R"sql(
    SELECT v.id, replaced_at, v.name, contours, radicals, v.advance_width, v.advance_height,
        v.vertical_origin, horizontal_stroke, vertical_stroke
    FROM glyph_versions AS v LEFT JOIN glyphs ON glyphs.id = glyph_id)sql";

/// A version's encoded shape, and the names of its radicals.
std::pair<QByteArray, QStringList> olderVersionIn(const Statement& row);

/// Puts each whole shape where its contours were. The other columns are then of no use.
void gatherOlderShapes(Database& database);

} // namespace zigen
