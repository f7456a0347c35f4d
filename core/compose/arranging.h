#pragma once
// The search for specimens of a character's parts, and for their places. Each thing that speaks
// against a choice has a cost, and the arrangements that cost least are the best.

#include "core/compose/part_index.h"

namespace zigen {

/// A part where it stands in its pair.
struct PartSlot {
    QString part;
    Position position = Position::Anywhere;

    bool operator==(const PartSlot&) const = default;
};

/// The designer's word that a part is to come from a certain glyph. `Anywhere` is any position.
struct Pin {
    PartSlot slot;
    GlyphId source{};
};

/// A specimen in its new place.
struct PlacedSpecimen {
    PartSlot slot;
    const Specimen* specimen = nullptr;
    /// In thousandths of the em.
    Affine map;
    /// Whether it was drawn for such a position.
    bool isInPosition = false;
};

struct Arrangement {
    std::vector<PlacedSpecimen> pieces;
    double cost = 0;
    /// How much nearer its parts come to each other than in their sources, as `contactBetween` has
    /// it.
    double crowding = 0;
    /// The examples that its proportions rest on.
    size_t examples = 0;

    Rim rim() const;
};

/// Up to `count` ways to make `whole`, a character or a description, the best first. There are
/// none if a part is lacking.
std::vector<Arrangement> arrange(const PartIndex& index, const QString& whole,
                                 const std::vector<Pin>& pins, size_t count);

/// The parts that `whole` cannot be made without: those with no specimen and no parts of their own.
QStringList lackingParts(const PartIndex& index, const QString& whole);

} // namespace zigen
