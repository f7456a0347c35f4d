#pragma once
// What the table OS/2 says of a font's characters.

#include "core/han/character_set.h"
#include "core/model/font_info.h"

#include <bitset>

namespace zigen {

std::bitset<128> unicodeRangeBits(const CharacterSet& characters);

/// Word passes over a font without the bit of the text's language, however many characters it has.
quint64 codePageBits(const FontInfo& info, const CharacterSet& characters);

/// Those that the characters alone suggest.
quint64 derivedCodePages(Region region, const CharacterSet& characters);

using Advances = std::vector<std::pair<char32_t, double>>;

/// Whether all letters are one cell wide, or two.
bool hasOnePitch(const Advances& advances);

bool isMarkedFixedPitch(const FontInfo& info);

/// Sets every mark of a font whose letters are `cell` wide, or else clears them.
void markFixedPitch(FontInfo& info, std::optional<int> cell);

} // namespace zigen
