#pragma once

#include "core/family/family.h"

namespace zigen::test {

/// The second master of each family here.
inline constexpr MasterId boldMaster{1};

/// `smallFont` at wght=400, and "Bold" at 700, whose stem is 140 wide and whose bars have
/// gained 40. 丰 has no shape of its own there.
Family smallFamily();

/// `font` with a master "Bold" at wght=700, which has no shapes.
Family withEmptyBold(const Font& font);

/// With a mapped axis, a partial master, instances, a number of a master's own and a draft. A
/// fixture holds it, so it may never change.
Family familyWithEverything();

/// Names the first thing in which the two differ, or nothing.
QString differenceBetween(const Family& a, const Family& b);

/// Writes the files that build_family.py describes.
void buildFamily(const QString& folder);

/// The static font that fontTools' instancer makes of a variable one.
Font instanceOf(const QString& path, const AxisValues& place);

/// The farthest that a character of `expected` is from the same in `actual`, in its outline or its
/// advance.
double farthestBetween(const Font& expected, const Font& actual);

} // namespace zigen::test
