#pragma once
// The cascade, for a file that is shown on a light screen and that no one is pointing at.
// https://www.w3.org/TR/css-cascade-4/

#include "core/formats/svg/css_selector.h"
#include "core/geometry/point.h"

namespace zigen {

/// Property names are in lower case.
using CssStyle = QHash<QString, QString>;

/// What is declared for each element of the tree, by its attributes and by every style sheet in
/// it. Nothing is inherited yet. Media queries see a window of the size `viewport`.
QHash<const XmlElement*, CssStyle> declaredStyles(const XmlElement& root, Vector viewport);

} // namespace zigen
