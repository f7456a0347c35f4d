#pragma once

#include <QByteArray>

namespace zigen {

/// The table `BASE` with each coordinate a plain number, so that it names no glyph, no point and no
/// variation.
QByteArray plainBaselines(const QByteArray& base);

} // namespace zigen
