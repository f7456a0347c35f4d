#pragma once
// The steps that matching and drafting a master share.

#include "core/family/reshaping.h"

namespace zigen {

/// Whether a glyph's points may be renumbered, since no offsets name them.
bool mayChangePoints(const Family& family, GlyphId id);

/// Whether each radical under a glyph has, in a master, the points that it has in the default one.
bool radicalsAgree(const Family& family, MasterId master, GlyphId id);

/// Turns what Keep Weight does to `glyphs` into offsets, which interpolate. Where that cannot be, a
/// glyph is decomposed. Those that have shapes in several masters are left alone.
void fixKeptWeights(Family& family, MasterId master, const std::vector<GlyphId>& glyphs,
                    Progress& progress);

/// They become the master's own, and no other master follows. A draft is still as it was composed.
void giveShapes(Family& family, MasterId master, std::map<GlyphId, Shape> shapes);

/// `reshape`, with the radicals that the master lacks following their users.
void giveOutlines(Family& family, MasterId master, std::map<GlyphId, Outline> outlines,
                  Progress& progress);

} // namespace zigen
