#pragma once

#include <QByteArray>
#include <QString>

namespace zigen {

/// Throws, naming the cause, unless `path` is a file that can be read.
void requireReadableFile(const QString& path);

/// Throws, naming the cause, unless a file could be put at `path`. Long work calls it first.
void requireWritablePlace(const QString& path);

bool isSameFile(const QString& a, const QString& b);

QByteArray readFile(const QString& path);

/// Reads UTF-8, or UTF-16 or UTF-32 with a byte-order mark.
QString readTextFile(const QString& path);

/// Replaces `path` in one step: after any failure it holds all its old bytes or all the new.
void writeFileAtomically(const QString& path, const QByteArray& bytes);

} // namespace zigen
