#pragma once
// A drawing's file is named after its glyph, its character or its code point.

#include "core/base/error.h"
#include "core/model/font.h"

namespace zigen {

/// How a name of digits alone is read.
enum class NameRadix { Hexadecimal, Decimal };

/// Decimal if some of the names make sense only so, and none is plainly hexadecimal. That guess
/// gets a notice.
NameRadix radixOfNames(const QStringList& paths, Notices& notices);

/// The glyph that a file is a drawing of, without a shape. Its advance is negative if `font` lacks
/// it. `character` prevails over the file's name.
Glyph subjectOfDrawing(const Font& font, const QString& path, NameRadix radix,
                       std::optional<char32_t> character);

/// Without an ending. It reads back as the same glyph.
QString drawingNameFor(const GlyphIdentity& glyph);

} // namespace zigen
