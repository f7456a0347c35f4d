#pragma once
// Makes a master's glyphs compatible with those of the default master.

#include "core/base/error.h"
#include "core/family/family.h"
#include "core/model/look_guard.h"

namespace zigen {

struct MatchReport {
    size_t matched = 0;
    /// Each keeps the shape that it came with, and does not interpolate.
    GlyphRemarks unmatched;
    /// The labels of the source's glyphs that the family lacks, and that are left out.
    QStringList strangers = {};

    /// Translated sentences.
    Notices summary(const Font& font) const;
};

/// Gives a master the shapes of `source`, a font of another weight, and makes them compatible. A
/// flat ideograph is split into strokes in the default master too.
MatchReport matchMaster(Family& family, MasterId master, const Font& source, Progress& progress);

/// Makes the shapes of `glyphs` compatible in each master in which they are not.
MatchReport repairMasters(Family& family, const std::vector<GlyphId>& glyphs, Progress& progress);

} // namespace zigen
