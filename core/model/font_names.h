#pragma once
// The names that an exported font goes by. Windows knows at most four styles of a family: Regular,
// Bold, Italic and Bold Italic. Any other style becomes a family of its own there, and the
// typographic names keep the whole family together.

#include "core/base/error.h"
#include "core/model/font_info.h"

namespace zigen {

// Of `fsSelection`.
inline constexpr int italicSelection = 0x01;
inline constexpr int boldSelection = 0x20;
inline constexpr int regularSelection = 0x40;

/// With names 1, 2, 16 and 17 and `fsSelection` in agreement. The style's name decides.
FontInfo withLinkedStyle(FontInfo info);

/// The same with every name that systems need, and with the weight class that the style's name
/// says. The notices tell what was corrected or guessed.
FontInfo withCompleteNames(FontInfo info, Notices& notices);

/// Throws, saying what is allowed, unless `name` could be a PostScript name.
void requireValidPostScriptName(const QString& name);

} // namespace zigen
