#pragma once
// Glyphs are indices.

#include "core/base/error.h"

#include "core/family/design_space.h"
#include "core/formats/sfnt/table_directory.h"
#include <map>

namespace zigen {

using KerningPairs = std::map<std::pair<int, int>, int>;

/// The table `kern` with its glyphs renumbered, less the pairs that `indices` lacks one of. Empty
/// if none is left. Subtables that are not lists of pairs get a notice.
QByteArray renumberedKern(const QByteArray& kern, const std::map<int, int>& indices,
                          Notices& notices);

/// A GPOS table with the feature `kern`.
QByteArray gposOfPairs(const KerningPairs& pairs);

/// The same, varying between masters, and the GDEF that holds the deltas. The first master is the
/// default one.
Tables variedKerning(const std::vector<KerningPairs>& masters,
                     const std::vector<Normalized>& places);

} // namespace zigen
