#pragma once
// The one way in which a shape becomes bytes, as docs/project-format.md describes it. The project
// file, history, the clipboard and every digest use it. Equal shapes have equal bytes, and nothing
// is lost.

#include "core/model/shape.h"

#include <QByteArray>

namespace zigen {

QByteArray encodeShape(const Shape& shape);

/// Nothing if the bytes are not a well-formed shape with all its numbers in range.
std::optional<Shape> decodeShape(const QByteArray& bytes);

/// The encoding of `shape` up to its contours, which come last.
QByteArray encodeAllButContours(const Shape& shape);

/// That much of it, which can be read even if the contours are damaged.
std::optional<Shape> decodeAllButContours(const QByteArray& bytes);

} // namespace zigen
