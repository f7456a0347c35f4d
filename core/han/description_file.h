#pragma once

#include "core/base/error.h"
#include "core/model/font_info.h"

namespace zigen {

/// Reads descriptions in the BabelStone form, "U+97FB 韻 ^⿰音員$(GHT)", or in CHISE's,
/// "U+97FB 韻 ⿰音員". Of a line's several sequences, it takes the one for `region`. Lines that
/// cannot be read are named in `notices`; if none can be, it throws. The code point or the
/// character may be left out, and `encoding` is as `readLines` takes it.
QMap<char32_t, QString> readDescriptions(const QString& path, const QString& encoding,
                                         Region region, Notices& notices);

} // namespace zigen
