#pragma once
// Replacing an end throughout a font. The designer redraws the end of one stroke, and every stroke
// of its type that has an end like the old one gets the new one, at its own width and size. It
// keeps its length.

#include "core/base/progress.h"
#include "core/model/font.h"

namespace zigen {

/// How far an end may be from the old one, when they are brought to one size, and still be its
/// like.
inline constexpr Ems usualEndTolerance{0.012};

struct RedrawnEnd {
    GlyphId glyph{};
    int contour = 0;
    /// 0 for the end at which the stroke is begun, and 1 for the other.
    size_t end = 0;
    /// The glyph's contours as they were at earlier times. The old end is the one of these, or the
    /// present one, that has most likes.
    std::vector<Outline> earlier = {};
};

/// The contours of each glyph that would change. Only strokes that are contours of their own are
/// found. Throws if the redrawn contour is no stroke.
std::map<GlyphId, Outline> replacedEnds(const Font& font, const RedrawnEnd& redrawn, Ems tolerance,
                                        Progress& progress);

} // namespace zigen
