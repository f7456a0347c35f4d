#pragma once
// Drafts a master's glyphs from another master, compatible with it.

#include "core/base/error.h"
#include "core/family/family.h"
#include "core/geometry/units.h"
#include "core/model/look_guard.h"

namespace zigen {

inline constexpr Ems thickestDraftedStroke{0.3};

struct WeightReport {
    std::vector<GlyphId> drafted;
    size_t samples = 0;
    /// Of the usual strokes, in font units.
    StrokeWidths from = {};
    StrokeWidths to = {};
    /// Drafts that need a closer look, and glyphs that could not be drafted.
    GlyphRemarks remarks = {};

    /// Translated sentences.
    Notices summary(const Font& font) const;
};

/// Drafts from the default master those of `glyphs` that `master` lacks, or has an untouched draft
/// of. Its other ideographs are the samples, which give any of `widths` that is absent. A flat
/// ideograph is split into strokes in the default master too.
WeightReport draftWeight(Family& family, MasterId master, const std::vector<GlyphId>& glyphs,
                         const StrokeWidths& widths, Progress& progress);

/// Widths to start from, for a master that has no ideograph yet, from the `usual` ones of the
/// default master and the two weights. Both are absent for any other master.
StrokeWidths suggestedWidths(const Family& family, MasterId master, const StrokeWidths& usual);

/// Drafts in every other master the characters that have been composed in this one since `before`,
/// unless they were drawn there. The notices say what was done in each.
Notices draftInOtherMasters(Family& family, const Family& before, MasterId master,
                            const std::vector<GlyphId>& composed, Progress& progress);

} // namespace zigen
