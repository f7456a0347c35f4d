#pragma once

#include "core/base/error.h"

#include <QFileDevice>
#include <QSet>

namespace zigen {

/// In bytes. The first is for fonts and pictures.
inline constexpr qint64 largestFile = 500'000'000;
inline constexpr qint64 largestTextFile = 50'000'000;

/// Throws, naming the cause, unless `path` is a file that can be read.
void requireReadableFile(const QString& path);

/// Throws, naming the cause, unless a file could be put at `path`. Long work calls it first.
void requireWritablePlace(const QString& path, const QString& shownPath = {});

bool isSameFile(const QString& a, const QString& b);

/// Forty hexadecimal digits that stand for a file, by whichever link it is reached.
QString digestOfPath(const QString& path);

/// Deletes the files under `folder` that were written longest ago, until the rest fit.
void shrinkFolder(const QString& folder, qint64 mostBytes);

QByteArray readFile(const QString& path, qint64 mostBytes = largestFile);

/// Replaces `path` in one step: after any failure it holds all its old bytes or all the new.
void writeFileAtomically(const QString& path, const QByteArray& bytes);

Error writeFailure(const QString& path, const QString& cause);
Error writeFailure(const QString& path, const QFileDevice& file);

/// With an underscore for whatever some system does not allow, or gives a meaning.
QString safeFileName(const QString& name);

/// Gives out safe names, no two of which differ only in case.
class FileNames {
public:
    QString take(const QString& name);

private:
    QSet<QString> taken_;
};

} // namespace zigen
