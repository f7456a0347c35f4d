#pragma once
// The shapes that an SVG file shows, in its own space, where y goes down.

#include "core/base/error.h"
#include "core/formats/svg/css_colour.h"
#include "core/formats/svg/svg_path.h"

namespace zigen {

struct SvgShape {
    enum class Paint { Ink, White, StrokeOnly };

    std::vector<Subpath> subpaths;
    Paint paint = Paint::Ink;
    bool evenOdd = false;
    bool stroked = false;
    /// It shows only where it is inside some shape of each.
    std::vector<std::shared_ptr<const std::vector<SvgShape>>> clips = {};
    Shade shade = {};
};

struct SvgShapes {
    /// From back to front.
    std::vector<SvgShape> shapes;
    /// Empty if the file states none.
    Box page;
};

/// A shape with this id is the page. Export writes one where the ink reaches beyond the em.
inline constexpr const char* svgPageId = "zigen-page";

Box boundsOf(const SvgShape& shape);

/// Messages and notices call the file `shownName`.
SvgShapes readSvgShapes(const QByteArray& bytes, const QString& shownName, Notices& notices);

} // namespace zigen
