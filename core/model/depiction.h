#pragma once

#include <QString>

namespace zigen {

/// Where a part stands in the character, or the larger part, that holds it. The numbers are stored
/// in project files.
enum class Position {
    Anywhere = 0,
    Left = 1,
    Right = 2,
    Top = 3,
    Bottom = 4,
    Outer = 5,
    Inner = 6,
    Middle = 7,
};

/// The Bushou is the part that a dictionary files a character under, and the Shengpang is the rest.
/// The numbers are stored in project files.
enum class RadicalRole { Component = 0, Bushou = 1, Shengpang = 2 };

/// What a radical is a drawing of.
struct Depiction {
    /// A character, or the description sequence of a part that has no code point.
    QString part;
    Position position = Position::Anywhere;
    RadicalRole role = RadicalRole::Component;

    bool operator==(const Depiction&) const = default;
};

} // namespace zigen
