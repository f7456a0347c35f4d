#pragma once
// Parts that a font writes in two ways: as its guide does, and otherwise. This happens where
// characters were drawn for several regions, or by several hands.

#include "core/compose/drafting.h"

namespace zigen {

struct TwoWays {
    QString part;
    /// The drawn characters that have it as the guide does, and those that do not.
    std::array<std::vector<GlyphId>, 2> sides;
};

/// Those with the most characters on their smaller side come first. Throws without a guide.
std::vector<TwoWays> partsInTwoWays(const PartIndex& index);

/// Gives the characters on one side the part as the other side, `kept`, has it. Their other strokes
/// stay as they are, and they are marked for review. Returns those that could not be changed.
std::vector<GlyphId> unifyPart(Font& font, const PartIndex& index, const TwoWays& ways, size_t kept,
                               Progress& progress);

} // namespace zigen
