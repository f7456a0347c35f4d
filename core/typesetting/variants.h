#pragma once
// The glyphs of one character: its regional forms, variation sequences, stylistic sets and vertical
// form. These are not the variants of a radical.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

struct CharacterVariant {
    GlyphId glyph{};
    /// What leads to it, translated.
    QStringList ways;
};

/// The character that a glyph is, or is a variant of by its name, if any.
std::optional<char32_t> characterOfVariant(const Font& font, GlyphId id);

/// The usual one first. Empty if the font lacks the character.
std::vector<CharacterVariant> variantsOf(const Font& font, char32_t code, Progress& progress);

/// What `addVariant` takes: each region's key, “vert”, “sequence”, and “ss01” to “ss20”.
QStringList variantKinds();
/// Translated.
QString variantKindTitle(const QString& kind);

/// Adds a copy of the character's glyph, and writes the rule that leads to it. A selector, as in
/// “U+E0100”, is a kind too; “sequence” takes the first that is free. Throws if it has that
/// variant.
GlyphId addVariant(Font& font, char32_t code, const QString& kind, Progress& progress);

} // namespace zigen
