#pragma once
// A font's values to and from the rows of the schema. The caller owns the transaction.

#include "core/base/progress.h"
#include "core/model/font.h"
#include "core/store/sqlite.h"

namespace zigen {

FontInfo readInfoRows(Database& database);

/// In glyph order.
std::vector<GlyphHeader> readHeaderRows(Database& database);

/// Makes the rows that `change` names match `font`.
void writeRows(Database& database, const Font& font, const FontChange& change, Progress& progress);

} // namespace zigen
