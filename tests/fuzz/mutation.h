#pragma once

#include "tests/support/shapes.h"

#include <QByteArray>

namespace zigen::test {

/// A few changes of the kinds that upset parsers: extreme numbers, and pieces that are cut out,
/// repeated, or taken from elsewhere in the file. Binary files keep their length most of the time,
/// so that their offsets still lead somewhere.
QByteArray mutated(QByteArray bytes, bool isText, Dice& dice);

} // namespace zigen::test
