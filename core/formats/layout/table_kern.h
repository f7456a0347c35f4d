#pragma once

#include "core/base/error.h"

#include <map>

namespace zigen {

/// The table `kern` with its glyphs renumbered, less the pairs that `indices` lacks one of. Empty
/// if none is left. Subtables that are not lists of pairs get a notice.
QByteArray renumberedKern(const QByteArray& kern, const std::map<int, int>& indices,
                          Notices& notices);

} // namespace zigen
