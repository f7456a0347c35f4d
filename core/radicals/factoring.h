#pragma once
// Factoring finds the radicals in flat glyphs. `findRadicals` makes a plan, which the designer may
// look through, and `applyFactoring` carries out what is accepted of it.

#include "core/model/look_guard.h"
#include "core/radicals/outline_match.h"
#include "core/radicals/survey.h"

namespace zigen {

inline constexpr Ems usualFactoringTolerance{0.015};
inline constexpr Ems largestFactoringTolerance{0.05};

struct FactoringOptions {
    /// How far an edge may move. At zero nothing is cut or scaled.
    Ems tolerance = usualFactoringTolerance;
    /// Whether characters that have references already are taken apart afresh, or left alone.
    bool anew = false;
};

struct Factoring {
    /// One place where a prototype stands in for what is drawn.
    struct Use {
        size_t prototype = 0;
        Affine transform;
        const Sighting* sighting = nullptr;
        /// Which of the sighting's islands, unless it is all of it.
        std::optional<size_t> piece;

        LiftedPart drawn() const;
    };

    /// A radical or a character, as its own contours and its uses of other prototypes.
    struct Prototype {
        Outline contours = {};
        std::vector<size_t> parts = {};
        /// Absent for a prototype that no description names.
        std::optional<Depiction> depicts = {};
        /// The character that this is to replace, or the radical that the font has already.
        std::optional<GlyphId> glyph = {};
        /// The uses of it. The first is the one that it was lifted from, if it is new.
        std::vector<size_t> uses = {};
    };

    Outline resolved(size_t prototype) const;

    /// Whether a prototype will be a glyph. It will if it has `useCount` of two or more, or is a
    /// part that a character's own description names.
    bool becomesRadical(size_t prototype, size_t useCount) const;

    FactoringOptions options;
    std::shared_ptr<const Survey> survey;
    /// Each comes after the prototypes that it uses. The characters are the last.
    std::vector<Prototype> prototypes;
    size_t firstCharacter = 0;
    std::vector<Use> uses;
    /// Glyphs that were asked for, but have references or are radicals.
    size_t passedOver = 0;
};

Factoring findRadicals(const Font& font, const std::vector<GlyphId>& glyphs,
                       const FactoringOptions& options, Progress& progress);

/// The uses in `rejected` keep their own contours. `font` is the one that the plan was made for.
/// Returns the characters that are left as they were, to keep their look.
GlyphRemarks applyFactoring(Font& font, Factoring plan, const std::set<size_t>& rejected,
                            Progress& progress);

} // namespace zigen
