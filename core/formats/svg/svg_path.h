#pragma once
// The small languages of SVG's attributes. https://www.w3.org/TR/SVG11/paths.html

#include "core/geometry/curve_chain.h"

#include <QString>

namespace zigen {

struct Subpath {
    Chain curves;
    bool closed = false;
};

/// Arcs become cubics. Each of these throws an Error that quotes what it cannot read.
std::vector<Subpath> parsePathData(const QString& data);
std::vector<double> parseNumbers(const QString& text);

/// In pixels. A percentage is a share of `whole`.
double parseLength(const QString& text, double whole, double fontSize = 16);

/// As SVG or CSS spells it. A percentage is a share of `whole`.
Affine parseTransform(const QString& text, Vector whole);

} // namespace zigen
