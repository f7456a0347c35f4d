#pragma once
// What a designer does to drafts while reviewing them.

#include "core/compose/drafting.h"

namespace zigen {

/// The characters that Compose made, whatever has become of them since, the least confident first.
std::vector<GlyphId> draftsIn(const Font& font);

struct ReviewProgress {
    size_t accepted = 0;
    /// Those that have any other status than a draft's.
    size_t marked = 0;
    size_t waiting = 0;
};

ReviewProgress reviewProgressOf(const Font& font, const std::vector<GlyphId>& glyphs);

/// A radical, and those of its users that are among some drafts, in their order.
struct DraftGroup {
    GlyphId radical{};
    std::vector<GlyphId> drafts = {};
};

/// The largest first. A radical with one user makes none.
std::vector<DraftGroup> groupsAmong(const Font& font, const std::vector<GlyphId>& drafts);

/// Drawn characters that share a part with a draft, in the same position if there are such.
std::vector<GlyphId> drawnRelatives(const PartIndex& index, const Font& font, GlyphId draft,
                                    size_t count);

/// Moves a part of each draft that has it. A glyph that is drawn or accepted stays as it is.
void nudgePart(Font& font, const std::vector<GlyphId>& drafts, const QString& part, Vector by);

/// The waiting drafts, still as they were composed, that share a part with one of `accepted` which
/// the designer has corrected.
std::vector<char32_t> draftsToImprove(const Font& font, const std::vector<GlyphId>& accepted);

} // namespace zigen
