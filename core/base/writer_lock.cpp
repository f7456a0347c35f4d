#include "core/base/writer_lock.h"

#include "core/base/files.h"

#include <QFileInfo>
#include <QStorageInfo>

namespace zigen {
namespace {

QString lockBeside(const QString& path)
{
    // Through a link it is still the same project.
    const QFileInfo project(path);
    return (project.exists() ? project.canonicalFilePath() : project.absoluteFilePath()) + ".lock";
}

} // namespace

WriterLock::WriterLock(const QString& path) : WriterLock(path, lockBeside(path)) {}

WriterLock::WriterLock(const QString& path, const QString& lockPath) : file_(lockPath)
{
    file_.setStaleLockTime(0); // Age alone never makes a lock stale: an editor is open all day.
    errno = 0;
    if (file_.tryLock(0))
        return;
    const int cause = errno;
    qint64 process = 0;
    QString host;
    QString program;
    const bool isTaken = file_.error() == QLockFile::LockFailedError;
    const bool namesHolder = isTaken && file_.getLockInfo(&process, &host, &program);
    // A program that was killed while it took the lock leaves one that names no one. Removing it
    // fails if its holder lives, and the wait lets one that is just now taking it finish.
    constexpr int patienceInMilliseconds = 200;
    if (isTaken && (host.isEmpty() || host == QSysInfo::machineHostName()) &&
        (file_.tryLock(patienceInMilliseconds) ||
         (file_.removeStaleLockFile() && file_.tryLock(0))))
        return;
    if (namesHolder) {
        throw Error(
            Message::tr("“%1” is open for writing in %2 (process %3 on %4). Close it there first.")
                .arg(path, program, QString::number(process), host));
    }
    if (cause == ENOSPC || QStorageInfo(QFileInfo(path).path()).bytesAvailable() == 0)
        throw writeFailure(path, ENOSPC);
    if (cause == EFBIG || cause == EDQUOT)
        throw writeFailure(path, cause);
    throw Error(Message::tr("Cannot lock “%1”. If no program has it open, delete “%2”.")
                    .arg(path, lockPath));
}

} // namespace zigen
