#pragma once

#include "core/model/font.h"

namespace zigen {

/// What a glyph is, as far as hinting cares.
enum class Script {
    /// Ideographs, and radicals without a code point: straight strokes in the face frame.
    Han,
    /// As Han, with rings.
    Hangul,
    /// Curves throughout, of which only long straight runs can be fitted without a kink.
    Kana,
    /// Latin, Greek and Cyrillic letters and digits, which stand on the baseline.
    Letter,
    Symbol,
};

Script scriptOf(const Glyph& glyph, const FontInfo& info);

} // namespace zigen
