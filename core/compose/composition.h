#pragma once
// A composition is an arrangement in the font's own terms, ready to be shown or written.

#include "core/compose/arranging.h"

namespace zigen {

class Patterns;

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
        /// Its size against that in its source.
        Vector scale = {1, 1};
        /// Whether the part was never drawn, and is built from single strokes.
        bool isBuilt = false;
        /// If it is to become a radical that is bent to `outline`: each stroke's glyph and number,
        /// and the part as its source has it, unless it is built.
        std::vector<std::pair<GlyphId, size_t>> strokes = {};
        Outline drawing = {};
    };

    std::vector<Member> members;
    StrokeWidths strokeWidths;
    /// From 0 to 1.
    double confidence = 0;
    /// Translated sentences.
    QStringList reasons;
    /// The name of the guide that it follows, if any, and whether its strokes are not that one's.
    QString guide;
    bool differs = false;

    /// What one member, or the whole, will look like.
    Outline outlineOf(size_t member, Em em) const;
    Outline outline(Em em) const;
};

/// In font units: the tolerance of offsets that are whole numbers, and miss nothing.
inline constexpr double wholeOffsets = 0.3;

/// A radical under `holder` that is labelled `part` and lies in `box`, with its transform.
std::optional<RadicalReference> radicalAt(const Font& font, const RadicalReference& holder,
                                          const QString& part, const Box& box);

/// Translated: where a member comes from.
QString sourceSentence(const Font& font, const Composition::Member& member);

/// Throws if a pin's glyph does not have its part.
void requirePinnedParts(const PartIndex& index, const std::vector<Pin>& pins);

/// What characters that are composed together share. Either may be null.
struct Company {
    const Patterns* patterns = nullptr;
    const std::set<GlyphId>* outdated = nullptr;
};

/// Up to `count` candidates for `whole`, a character or a description, the best first. They follow
/// the guide, unless that lacks the character or the designer has described it. Without the guide
/// there are none if a part is lacking.
std::vector<Composition> compose(const PartIndex& index, const QString& whole, size_t count,
                                 const std::vector<Pin>& pins = {}, Company company = {});

} // namespace zigen
