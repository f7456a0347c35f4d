#include "core/store/backups.h"

#include "core/base/files.h"
#include "core/store/schema.h"

#include <QDir>
#include <QStandardPaths>
#include <set>

namespace zigen {
namespace {

constexpr size_t latestKept = 5;
constexpr size_t daysKept = 10;
/// Of all projects together.
constexpr qint64 mostBackupBytes = 5'000'000'000;

const QString backupNameFormat = "yyyy-MM-dd HH.mm.sst";

QString backupRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/zigen/backups";
}

QDir backupFolder(const QString& project)
{
    const QFileInfo file(QFileInfo::exists(project) ? QFileInfo(project).canonicalFilePath()
                                                    : project);
    return backupRoot() + '/' + safeFileName(file.completeBaseName().left(40)) + '-' +
           digestOfPath(project).left(12);
}

void thinOut(const std::vector<Backup>& backups)
{
    std::set<QDate> days;
    for (size_t i = latestKept; i < backups.size(); ++i) {
        if (days.size() == daysKept || !days.insert(backups[i].time.date()).second)
            QFile::remove(backups[i].path);
    }
    shrinkFolder(backupRoot(), mostBackupBytes);
}

} // namespace

std::vector<Backup> backupsOf(const QString& project)
{
    std::vector<Backup> backups;
    for (const QFileInfo& file : backupFolder(project).entryInfoList({"*.zigen"}, QDir::Files,
                                                                     QDir::Name | QDir::Reversed)) {
        if (const auto time = QDateTime::fromString(file.completeBaseName(), backupNameFormat);
            time.isValid())
            backups.push_back({file.filePath(), time});
    }
    return backups;
}

Notices backUp(const QString& project, const QDateTime& now)
{
    const QDir folder = backupFolder(project);
    const QString draft = folder.filePath("draft");
    const QString name = folder.filePath(now.toUTC().toString(backupNameFormat) + ".zigen");
    try {
        folder.mkpath(".");
        requireWritablePlace(name);
        QFile::remove(draft);
        // This reads every row, so a damaged project never pushes a sound backup out.
        Database source(project, Database::Access::ReadWrite, project);
        requireKnownSchema(source, project);
        Statement(source, "VACUUM INTO ?").run(draft);
    } catch (const Error& error) {
        QFile::remove(draft);
        return {Message::tr("No backup was made in “%1”. %2").arg(folder.path(), error.message())};
    }
    QFile::remove(name);
    QFile::rename(draft, name);
    thinOut(backupsOf(project));
    return {};
}

Notices backUpIfDue(const QString& project, const QDateTime& now)
{
    const std::vector<Backup> backups = backupsOf(project);
    const bool isDue =
        backups.empty() ||
        std::chrono::seconds(std::abs(backups.front().time.secsTo(now))) >= backupInterval;
    return isDue ? backUp(project, now) : Notices();
}

} // namespace zigen
