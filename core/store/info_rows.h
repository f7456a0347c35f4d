#pragma once
// A font's info to and from the rows of the schema. The caller owns the transaction.

#include "core/database/sqlite.h"
#include "core/model/font_info.h"

namespace zigen {

FontInfo readInfoRows(Database& database);
void writeInfoRows(Database& database, const FontInfo& info);

} // namespace zigen
