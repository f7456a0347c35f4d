#pragma once
// A composition is an arrangement in the font's own terms, ready to be shown or written.

#include "core/compose/arranging.h"

namespace zigen {

/// What is less sure than this is not made unasked.
inline constexpr double usualConfidence = 0.4;

/// How many candidates the editor shows.
inline constexpr size_t offeredCandidates = 5;

struct Composition {
    struct Member {
        PartSlot slot;
        RadicalRole role = RadicalRole::Component;
        /// The glyph that it is taken from, and its position there.
        GlyphId source{};
        Position drawnFor = Position::Anywhere;
        bool isInPosition = false;
        /// Whether it is all of its source.
        bool isWhole = false;
        /// A glyph that draws just this part, if the font has one. Otherwise `outline` is to become
        /// one.
        std::optional<GlyphId> radical = {};
        Outline outline = {};
        Affine transform = {};
        bool keepsWeight = false;
        /// What makes that radical into `outline`.
        Adjustment adjustment = {};
    };

    std::vector<Member> members;
    StrokeWidths strokeWidths;
    /// From 0 to 1.
    double confidence = 0;
    /// Translated sentences.
    QStringList reasons;

    /// What one member, or the whole, will look like.
    Outline outlineOf(size_t member, Em em) const;
    Outline outline(Em em) const;
};

/// Up to `count` candidates for `whole`, a character or a description, the best first. There are
/// none if a part is lacking. Throws if a pin's glyph does not have its part.
std::vector<Composition> compose(const PartIndex& index, const QString& whole, size_t count,
                                 const std::vector<Pin>& pins = {});

} // namespace zigen
