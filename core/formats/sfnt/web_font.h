#pragma once

#include <QByteArray>
#include <QString>

namespace zigen {

/// The font inside a WOFF or WOFF2 file. Any other file comes back as it is. Messages name `path`.
QByteArray unpackedFont(const QByteArray& file, const QString& path);

QByteArray woff2Of(const QByteArray& trueType);

} // namespace zigen
