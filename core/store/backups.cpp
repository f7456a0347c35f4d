#include "core/store/backups.h"

#include "core/base/files.h"
#include "core/store/project_log.h"
#include "core/store/schema.h"

#include <QDir>
#include <QRandomGenerator>
#include <QScopeGuard>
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

void removeAbandonedDrafts(const QDir& folder)
{
    for (const QFileInfo& file : folder.entryInfoList({"draft*"}, QDir::Files)) {
        if (std::chrono::seconds(file.lastModified().secsTo(QDateTime::currentDateTimeUtc())) >
            backupInterval)
            QFile::remove(file.filePath());
    }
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

QString backUp(const QString& project, QDateTime now)
{
    const QDir folder = backupFolder(project);
    const auto name = [&] {
        return folder.filePath(now.toUTC().toString(backupNameFormat) + ".zigen");
    };
    // Two programs may be at this at once.
    const QString draft =
        folder.filePath(QString("draft-%1").arg(QRandomGenerator::system()->generate64()));
    const auto cleanUp = qScopeGuard([&] { QFile::remove(draft); });
    try {
        folder.mkpath(".");
        requireWritablePlace(draft);
        removeAbandonedDrafts(folder);
        // This reads every row, so a damaged project never pushes a sound backup out.
        Database source(project, accessForReading(project), project);
        requireKnownSchema(source, project);
        Statement(source, "VACUUM INTO ?").run(draft);
        // Its pages are laid out anew, so the project's log must never be taken for its own.
        if (Database copy(draft, Database::Access::ReadWrite, draft); stampOf(copy) != 0)
            copy.transact([&] { restamp(copy); });
        while (QFileInfo::exists(name()))
            now = now.addSecs(1);
        renameFile(draft, name(), name());
    } catch (const Error& error) {
        throw Error(
            Message::tr("No backup was made in “%1”. %2").arg(folder.path(), error.message()));
    }
    thinOut(backupsOf(project));
    return name();
}

Notices backUpIfDue(const QString& project, const QDateTime& now)
{
    const std::vector<Backup> backups = backupsOf(project);
    const bool isDue =
        backups.empty() ||
        std::chrono::seconds(std::abs(backups.front().time.secsTo(now))) >= backupInterval;
    try {
        if (isDue)
            backUp(project, now);
    } catch (const Error& error) {
        return {error.message()};
    }
    return {};
}

} // namespace zigen
