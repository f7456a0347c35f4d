#pragma once
// A font's info to and from the rows of the schema. The caller owns the transaction.

#include "core/database/sqlite.h"
#include "core/model/font_info.h"

namespace zigen {

/// Before format 8, features and kerning were only the files of an imported UFO.
Rules rulesOfOlderFormat(Database& database, const FontInfo& info);

FontInfo readInfoRows(Database& database);
void writeInfoRows(Database& database, const FontInfo& info);

} // namespace zigen
