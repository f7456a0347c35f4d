#pragma once
// Where SVG puts things. https://www.w3.org/TR/SVG2/coords.html

#include "core/formats/svg/style_sheet.h"
#include "core/formats/svg/svg_path.h"

namespace zigen {

/// An element's declared style, with what its relative lengths go by.
struct SvgLengths {
    const CssStyle& style;
    Vector viewport;
    double fontSize = 16;

    /// `absent` stands for one that is not given, or is “auto”.
    Vector pair(const char* x, const char* y, const char* absent = "0") const;
};

/// Empty if there is none.
Box viewBoxOf(const CssStyle& style);

/// The map that fits an element's view box into `viewport`.
Affine viewportMap(const CssStyle& style, const Box& viewport);

/// With its origin. `box` is what percentages go by.
Affine transformOf(const CssStyle& style, const Box& box);

bool isShapeElement(const QString& name);

/// A basic shape is the path that the specification says it is.
std::vector<Subpath> subpathsOf(const QString& name, const SvgLengths& lengths);

} // namespace zigen
