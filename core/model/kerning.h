#pragma once
// Kerning as a UFO has it: a glyph is in at most one group for each side of a pair, and a pair that
// names a glyph overrides one that names its group.

#include "core/model/font.h"

namespace zigen {

/// The first of a pair is the left one, or the upper.
enum class PairSide { First, Second };

/// As "public.kern1.".
QString kerningGroupPrefix(TextDirection direction, PairSide side);

/// Answers for one direction of one master.
class KerningIndex {
public:
    KerningIndex(const Rules& rules, TextDirection direction);

    /// Empty if the glyph is in none.
    QString groupOf(GlyphId id, PairSide side) const;

    /// The stored pair that decides between these two, if any does.
    std::optional<KernPair> decidingPair(const KernPair& pair) const;
    double amountOf(const KernPair& pair) const;

    /// The pair that a change between two glyphs goes to: the deciding one, or else that of their
    /// groups.
    KernPair pairToEdit(GlyphId first, GlyphId second) const;

private:
    KernSide widened(const KernSide& member, PairSide side) const;

    KernPairs pairs_;
    std::array<QHash<GlyphId, QString>, 2> groups_;
};

/// Without an amount, the pair is removed.
void setKerning(Font& font, TextDirection direction, const KernPair& pair,
                std::optional<double> amount);

/// `group` is without its prefix. An empty one takes the glyph out of the one that it is in.
void setKerningGroup(Font& font, TextDirection direction, PairSide side, GlyphId id,
                     const QString& group);

/// The masters have the same groups, and their shares add up to one.
Kerning blendedKerning(std::span<const Rules* const> masters, std::span<const double> shares);

} // namespace zigen
