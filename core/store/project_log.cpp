// The log's layout: https://sqlite.org/fileformat2.html#the_write_ahead_log

#include "core/store/project_log.h"

#include "core/base/files.h"
#include "core/database/file_locks.h"
#include "core/store/schema.h"

#include <QFileInfo>
#include <QRandomGenerator>
#include <QtEndian>
#include <bit>
#include <set>

namespace zigen {
namespace {

/// Leads the two stamps, so that they can be found in the bytes of a page.
constexpr QByteArrayView stampMark("\x89Zigen state\r\n\x1A\n", 16);
constexpr qsizetype stampsSize = stampMark.size() + 2 * sizeof(Stamp);

Stamp stampAt(QByteArrayView stamps, qsizetype index)
{
    return qFromBigEndian<Stamp>(stamps.data() + stampMark.size() + index * sizeof(Stamp));
}

struct LogContents {
    bool hasCommit = false;
    std::set<Stamp> stamps;
};

LogContents readLog(const QString& path)
{
    constexpr qint64 headerSize = 32;
    constexpr qint64 frameHeaderSize = 24;
    constexpr quint32 largestPage = 65'536;
    LogContents log;
    QFile file(path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(headerSize) : QByteArray();
    if (header.size() < headerSize)
        return log;
    const qint64 frameSize =
        frameHeaderSize + std::min(qFromBigEndian<quint32>(header.data() + 8), largestPage);
    // Frames with another salt are left over from before the log was started again.
    for (QByteArray frame; (frame = file.read(frameSize)).size() == frameSize &&
                           frame.mid(8, 8) == header.mid(16, 8);) {
        log.hasCommit = log.hasCommit || qFromBigEndian<quint32>(frame.data() + 4) != 0;
        // The one row of a table stands at the end of its page.
        if (const QByteArray end = frame.right(stampsSize); end.startsWith(stampMark))
            log.stamps.insert({stampAt(end, 0), stampAt(end, 1)});
    }
    return log;
}

bool isSoundWhenRead(const QString& project, Database::Access access)
{
    try {
        Database database(project, access, project);
        requireKnownSchema(database, project);
        Statement verdict(database, "PRAGMA integrity_check(1)");
        return verdict.next() && verdict.text(0) == "ok" &&
               !Statement(database, "PRAGMA foreign_key_check").next();
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Stamp restamp(Database& project)
{
    const Stamp stamp = QRandomGenerator::system()->generate64() | 1;
    QByteArray stamps = stampMark.toByteArray();
    for (const Stamp each : {stampOf(project), stamp})
        stamps.append(std::bit_cast<std::array<char, sizeof(Stamp)>>(qToBigEndian(each)).data(),
                      sizeof(Stamp));
    project.execute("DELETE FROM file_state");
    Statement(project, "INSERT INTO file_state VALUES (?)").run(stamps);
    return stamp;
}

Stamp stampOf(Database& project)
{
    if (project.queryInteger(
            "SELECT count(*) FROM sqlite_schema WHERE type = 'table' AND name = 'file_state'") == 0)
        return 0;
    Statement row(project, "SELECT stamps FROM file_state");
    const QByteArray stamps = row.next() ? row.blob(0) : QByteArray();
    return stamps.size() == stampsSize ? stampAt(stamps, 1) : 0;
}

std::optional<Stamp> stampInFile(const QString& project)
{
    try {
        Database file(project, Database::Access::Immutable, project);
        requireKnownSchema(file, project);
        return stampOf(file);
    } catch (const Error&) {
        return std::nullopt;
    }
}

QString logOf(const QString& project)
{
    const QFileInfo file(project);
    return (file.exists() ? file.canonicalFilePath() : project) + "-wal";
}

bool isLogForeign(const QString& project)
{
    const LogContents log = readLog(logOf(project));
    if (!log.hasCommit)
        return false;
    if (const auto stamp = stampInFile(project); stamp && !log.stamps.empty()) {
        if (!log.stamps.contains(*stamp))
            return true;
        if (*stamp != 0)
            return false;
    }
    // No stamp can tell. A file that was caught in a checkpoint is sound only with its log.
    return !isSoundWhenRead(project, Database::Access::Inspect) &&
           isSoundWhenRead(project, Database::Access::Immutable);
}

Notices settleLog(const QString& project)
{
    const QString log = logOf(project);
    const QString index = log.chopped(3) + "shm";
    if (!QFileInfo::exists(log) && !QFileInfo::exists(index))
        return {};
    const SoleUse use(project);
    if (!use.isGranted())
        return {};
    // Both are made with the project's permissions, which may have been read-only at the time.
    QFile::remove(index);
    if (!QFileInfo(log).isWritable())
        QFile::setPermissions(log, QFile::permissions(project));
    if (!isLogForeign(project))
        return {};
    const QString aside = unusedPathBeside(log, "stale");
    renameFile(log, aside, log);
    return {Message::tr("The log beside “%1” held changes to another state of the project, and "
                        "would have ruined this one. It was set aside as “%2”.")
                .arg(project, aside)};
}

Database::Access accessForReading(const QString& project)
{
    // A connection that may write can tidy the log away when it closes. Where that is not allowed
    // and there is no log, there is no writer either, and the file can be read without one.
    const QFileInfo file(QFileInfo(project).canonicalFilePath());
    if (file.isWritable() && QFileInfo(file.path()).isWritable())
        return Database::Access::ReadWrite;
    return !QFileInfo::exists(logOf(project)) || isLogForeign(project)
               ? Database::Access::Immutable
               : Database::Access::ReadWrite;
}

} // namespace zigen
