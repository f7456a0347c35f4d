#pragma once

#include "core/model/font.h"

namespace zigen::test {

/// What a picture of a glyph shows, at 500 pixels to the em, as FreeType fills it.
struct Patches {
    /// Black or white, of two pixels or more, and smaller than a square of 2% of the em.
    ptrdiff_t specks = 0;
    /// White, and larger than a square of about 1% of the em. The two differ by those in doubt.
    ptrdiff_t fewestCounters = 0;
    ptrdiff_t mostCounters = 0;
};

Patches patchesIn(const Outline& outline, const FontInfo& info);

/// The characters of `before` that have more specks in `after`, and those that have fewer counters.
std::pair<QString, QString> spoiledCharacters(const Font& before, const Font& after);

} // namespace zigen::test
