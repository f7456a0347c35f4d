#pragma once

#include "core/model/font.h"

namespace zigen::test {

/// The letters A, V, W and f, each 600 wide; the unencoded “A.alt” and “f_f”; and the marks “acute”
/// (U+0301) and “dot” (U+0323). A and acute have anchors that meet at (300, 700).
Font letterFont();

GlyphId named(const Font& font, const QString& name);

/// A Glyphs file of version 3 with two masters, a smart component, a corner, a cap and features.
QByteArray glyphsSample();

} // namespace zigen::test
