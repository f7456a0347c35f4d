#pragma once
// A family's design space, and the masters other than its default, to and from the rows of the
// schema. The caller owns the transaction.

#include "core/base/progress.h"
#include "core/database/sqlite.h"
#include "core/family/family.h"

namespace zigen {

/// Gives a family of one master its axes and its other masters, which have no shapes yet. False if
/// the project has none.
bool readMasterInfoRows(Database& database, Family& family);

Family::Shapes
readMasterHeadRows(Database& database, const Family& family,
                   const std::function<std::shared_ptr<const GlyphSource>(MasterId)>& sourceOf);

/// From a row that starts with the first four columns of `master_shapes`.
GlyphHead masterHeadIn(const Statement& row, const Font& base);

/// Makes the rows of `before` into those of `family`, and keeps the shapes that this replaces as
/// earlier versions.
void writeMasterRows(Database& database, const Family& before, const Family& family,
                     Progress& progress);

} // namespace zigen
