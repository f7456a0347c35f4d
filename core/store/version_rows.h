#pragma once
// The earlier versions of glyphs. The caller owns the transaction.

#include "core/database/sqlite.h"
#include "core/family/design_space.h"
#include "core/model/glyph_version.h"

namespace zigen {

/// Keeps what `change` replaces of `before`, and thins out the older versions of those glyphs.
void writeVersionRows(Database& database, const Font& before, const Font& after,
                      const FontChange& change, MasterId master);

/// Newest first.
std::vector<GlyphVersion> readVersionRows(Database& database, GlyphId id, MasterId master);

/// As the column `radicals` holds them.
QString radicalNamesText(const QStringList& names);

} // namespace zigen
