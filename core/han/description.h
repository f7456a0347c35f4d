#pragma once
// Ideographic description sequences (Unicode, section 18.2): ⿰氵胡 is 氵 to the left of 胡.

#include "core/model/depiction.h"

#include <vector>

namespace zigen {

/// In the order of the description characters, from U+2FF0.
enum class Structure {
    LeftRight,
    TopBottom,
    LeftMiddleRight,
    TopMiddleBottom,
    Surround,
    FromAbove,
    FromBelow,
    FromLeft,
    FromUpperLeft,
    FromUpperRight,
    FromLowerLeft,
    Overlaid,
    FromRight,
    FromLowerRight,
    Single,
};

/// The classes of Tung's section 2.3.
enum class StructureClass { LeftRight, TopBottom, TwoWayEnclosed, ThreeWayEnclosed, Singleton };

/// One level of a description. A part is a character, the description sequence of something that
/// has no code point, or a name for such a thing, as in "{52}" or "&CDP-8BF1;".
struct Description {
    Structure structure = Structure::Single;
    std::vector<QString> parts;

    Position positionOf(size_t part) const;

    /// The sequence. Empty for a singleton.
    QString text() const;

    /// The same with two parts at most: ⿲彳圭亍 is 彳 beside ⿰圭亍.
    Description inTwo() const;

    bool operator==(const Description&) const = default;
};

/// The top level of a sequence. One part alone is a singleton, and so is a sequence that mirrors,
/// turns or subtracts. Throws if the sequence is incomplete or runs on.
Description parseDescription(const QString& sequence);

/// The code point of a part that is one character, or else zero.
char32_t characterOfPart(const QString& part);

/// Whether a part stands for something that its description could not name.
bool isUnknownPart(const QString& part);

bool isEnclosure(Structure structure);
StructureClass classOf(Structure structure);

// These are translated.
QString structureTitle(Structure structure);
QString structureClassTitle(StructureClass kind);
QString positionTitle(Position position);
QString roleTitle(RadicalRole role);

// These are for names and scripts.
QString positionKey(Position position);
QString roleKey(RadicalRole role);

} // namespace zigen
