#pragma once
// A font's values to and from the rows of the schema. The caller owns the transaction.

#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/store/sqlite.h"

namespace zigen {

/// For a glyph's id: its contours, and its backdrop's image and place, which may be null.
inline constexpr const char* shapeQuery =
    "SELECT contours, image, x_min, y_min, x_max, y_max FROM outlines LEFT JOIN backdrops USING "
    "(glyph_id) WHERE glyph_id = ?";
std::optional<Backdrop> backdropIn(const Statement& shapeRow);

FontInfo readInfoRows(Database& database);

/// It leaves room for the glyphs that will be added.
inline constexpr qint64 largestGlyphId = 1'000'000'000;

/// In glyph order.
void readHeaderRows(Database& database, const std::function<void(GlyphHeader)>& take);

/// Makes the rows that `change` names match `font`.
void writeRows(Database& database, const Font& font, const FontChange& change, Progress& progress);

} // namespace zigen
