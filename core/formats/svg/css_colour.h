#pragma once
// https://www.w3.org/TR/css-color-4/

#include <QString>
#include <optional>

namespace zigen {

/// All that a glyph needs of a colour. Both go from 0 to 1.
struct Shade {
    double darkness = 1;
    double opacity = 1;
};

std::optional<Shade> parseColour(const QString& text);

} // namespace zigen
