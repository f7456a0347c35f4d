#pragma once
// Which glyphs a TrueType file has, and in what order. See glyph_recipe.h for the words.

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/formats/sfnt/glyph_recipe.h"

namespace zigen {

inline constexpr size_t mostTrueTypeGlyphs = 65535;

struct LaidOutGlyph {
    enum class Role {
        /// The whole glyph, with its code points and instructions.
        Character,
        /// Its own contours, as a component.
        Component,
        /// Its baked parts, as its last component.
        BakedParts,
    };

    GlyphId source{};
    Role role = Role::Character;
    /// On a character that was decomposed to make room.
    bool flattened = false;
    /// On the component of a radical that keeps its weight, or is adjusted.
    std::optional<Weighting> weighting = {};
    Adjustment adjustment = {};
};

/// Parts with the same key share a component.
struct ComponentKey {
    GlyphId radical{};
    std::optional<Weighting> weighting = {};
    /// A digest of its contours, if it is adjusted: there are many ways to one shape.
    std::string contours = {};

    /// Of a part that has not been weighed.
    static ComponentKey of(const Part& part);

    std::partial_ordering operator<=>(const ComponentKey&) const = default;
};

struct GlyphLayout {
    /// .notdef is the first.
    std::vector<LaidOutGlyph> glyphs;
    /// Indices into `glyphs`.
    std::map<ComponentKey, int> components;
    QHash<GlyphId, int> bakedParts;
};

void requireRoomForGlyphs(size_t count, size_t limit);

/// Lays out `characters`, which start with .notdef, and the components that they need. If there
/// would be more than `limit` glyphs, the components that save least are decomposed, with a notice.
GlyphLayout layOutGlyphs(const Font& font, const std::vector<GlyphId>& characters,
                         ExportOptions options, Notices& notices, Progress& progress,
                         size_t limit = mostTrueTypeGlyphs);

} // namespace zigen
