#pragma once
// How alike two drawings of a character are, judged from pictures that Qt makes of them.

#include "core/model/font.h"

namespace zigen::test {

struct Likeness {
    /// In percent of the em: the farthest that the ink of one lies from the other's, and the mean
    /// distance from edge to edge.
    double worst = 0;
    double mean = 0;
    /// The error in the inked area, in percent.
    double ink = 0;
    /// Over several characters: the `mean` that a tenth of them exceed.
    double tail = 0;
};

/// Both fonts have the character.
Likeness likenessOf(const Font& original, const Font& other, char32_t code);

/// Over several characters: the greatest `worst`, and the medians of the rest.
Likeness likenessOf(const Font& original, const Font& other, const std::vector<char32_t>& codes);

} // namespace zigen::test
