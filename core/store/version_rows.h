#pragma once
// The earlier versions of glyphs. The caller owns the transaction.

#include "core/model/glyph_version.h"
#include "core/store/sqlite.h"

namespace zigen {

/// Keeps what `change` replaces of `before`, and thins out the older versions of those glyphs.
void writeVersionRows(Database& database, const Font& before, const Font& after,
                      const FontChange& change);

/// Newest first.
std::vector<GlyphVersion> readVersionRows(Database& database, GlyphId id);

} // namespace zigen
