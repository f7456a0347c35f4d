#pragma once
// Composing is judged by taking characters out of a real font, and composing them again.

#include "core/compose/drafting.h"

namespace zigen::test {

/// The GB 2312 ideographs that a font has.
Font importGb2312(const struct RealFont& font);

/// The same for any standard library.
std::vector<char32_t> chosenAtRandom(std::vector<char32_t> all, size_t count, unsigned seed);

Font without(Font font, const std::vector<char32_t>& characters);

/// Composes into `font`, and tells what became of each.
std::vector<Drafted> composeInto(Font& font, const std::vector<char32_t>& characters,
                                 const DraftingOptions& options = {},
                                 const ComposeSetup& setup = {});

std::vector<char32_t> madeOf(const std::vector<Drafted>& drafts);

} // namespace zigen::test
