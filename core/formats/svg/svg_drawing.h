#pragma once
// SVG files as drawings of glyphs. A page is as tall as the em square, and as wide as the advance.

#include "core/base/error.h"
#include "core/geometry/contour.h"
#include "core/model/font_info.h"

namespace zigen {

enum class DrawingScale {
    /// The page is the em square. Without a page, a unit is a font unit.
    Page,
    /// The ink is centred in the face frame, and fills it.
    Face,
    /// As `Page`, unless the page is cut to the ink, as drawing programs cut what they copy. A unit
    /// is then a font unit, and the ink is centred.
    Pasted,
};

struct Drawing {
    Outline contours;
    /// The page's width, or the em.
    double advance = 0;
};

/// The ink as the file shows it, whatever its fill rules. Messages call it `shownName`.
Drawing readSvg(const QByteArray& bytes, const QString& shownName, const FontInfo& info,
                DrawingScale scale, Notices& notices);

/// Open contours are drawn as lines. The view takes in any ink that is beyond the page.
QByteArray svgOf(const Drawing& drawing, const FontInfo& info, const QString& title);

/// The map that centres `ink` in the face frame, and fills that.
Affine fillingTheFace(const Box& ink, const FontInfo& info);

} // namespace zigen
