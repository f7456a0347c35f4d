#pragma once
// Contours as bytes, laid out as docs/project-format.md describes. Nothing is lost.

#include "core/geometry/contour.h"

#include <QByteArray>

namespace zigen {

QByteArray encodeOutline(const Outline& outline);

/// Nothing if the bytes are not a well-formed outline.
std::optional<Outline> decodeOutline(const QByteArray& bytes);

} // namespace zigen
