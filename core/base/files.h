#pragma once

#include "core/base/error.h"

#include <QFileDevice>
#include <QSet>
#include <optional>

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
/// For a value of `errno`.
Error writeFailure(const QString& path, int systemError);

/// The most bytes that this process may put in a file, if it has such a limit.
std::optional<qint64> fileSizeLimit();

/// Makes a write past that limit fail as others do. It would otherwise end the process.
void surviveFileSizeLimit();

/// All of `bytes`, to a file that is open and unbuffered.
void writeAll(QFileDevice& file, const QByteArray& bytes, const QString& shownPath);

/// Renames a file in one step, over any at `to`, and has the disk record that.
void renameFile(const QString& from, const QString& to, const QString& shownPath);

/// `path` with `mark` before its ending, and with a number too if that is taken.
QString unusedPathBeside(const QString& path, const QString& mark);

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
