#pragma once
// Factoring finds the radicals in flat glyphs. `findRadicals` makes a plan, which the designer may
// look through, and `applyFactoring` carries out what is accepted of it.

#include "core/model/look_guard.h"
#include "core/radicals/shape_match.h"
#include "core/radicals/survey.h"

namespace zigen {

/// Shares of the em.
inline constexpr double usualFactoringTolerance = 0.015;
inline constexpr double largestFactoringTolerance = 0.05;

struct FactoringOptions {
    /// How far an edge may move, as a share of the em. At zero nothing is cut or scaled.
    double tolerance = usualFactoringTolerance;
    /// Whether characters that have references already are taken apart afresh, or left alone.
    bool anew = false;
};

struct Factoring {
    /// One place where a shape stands in for what is drawn.
    struct Use {
        size_t shape = 0;
        Affine transform;
        const Sighting* sighting = nullptr;
        /// Which of the sighting's connected shapes, unless it is all of it.
        std::optional<size_t> piece;

        LiftedPart drawn() const;
    };

    /// A radical or a character, as its own contours and its uses of other shapes.
    struct Shape {
        Outline contours = {};
        std::vector<size_t> parts = {};
        /// Absent for a shape that no description names.
        std::optional<RadicalForm> form = {};
        /// The character that this is to replace, or the radical that the font has already.
        std::optional<GlyphId> glyph = {};
        /// The uses of it. The first is the one that it was lifted from, if it is new.
        std::vector<size_t> uses = {};
    };

    Outline resolved(size_t shape) const;

    /// Whether a shape will be a glyph. It will if it has `useCount` of two or more, or is a part
    /// that a character's own description names.
    bool becomesRadical(size_t shape, size_t useCount) const;

    FactoringOptions options;
    std::shared_ptr<const Survey> survey;
    /// Each comes after the shapes that it uses. The characters are the last.
    std::vector<Shape> shapes;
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
