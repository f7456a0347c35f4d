#pragma once
// What the table OS/2 says of a font's characters.

#include "core/han/character_set.h"
#include "core/model/font_info.h"

#include <bitset>

namespace zigen {

std::bitset<128> unicodeRangeBits(const CharacterSet& characters);

/// Word passes over a font without the bit of the text's language, however many characters it has.
quint64 codePageBits(const FontInfo& info, const CharacterSet& characters);

} // namespace zigen
