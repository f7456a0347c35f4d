#include "core/store/project_file.h"

#include "core/base/files.h"
#include "core/base/pipeline.h"
#include "core/store/backups.h"
#include "core/store/font_rows.h"
#include "core/store/outline_blob.h"
#include "core/store/schema.h"
#include "core/store/version_rows.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <filesystem>

namespace zigen {

/// The one connection to a project. It lives as long as a glyph might still be read through it.
class ProjectConnection : public GlyphSource,
                          public std::enable_shared_from_this<ProjectConnection> {
public:
    ProjectConnection(const QString& path, Database::Access access, const char* setup)
        : database_(path, access, path)
    {
        requireKnownSchema(database_, path);
        database_.execute(setup);
        outline_ = std::make_unique<Statement>(database_, shapeQuery);
    }

    ~ProjectConnection() override
    {
        // SQLite leaves a moved file's log behind, where it would harm a file that took its place.
        if (database_.hasMoved())
            database_.checkpoint(true);
    }
    Q_DISABLE_COPY_MOVE(ProjectConnection)

    void requireInPlace(const QString& path)
    {
        const std::scoped_lock lock(mutex_);
        if (!database_.hasMoved())
            return;
        database_.checkpoint(true);
        throw Error(
            Message::tr("“%1” has been moved, renamed or deleted. Put it back, or save a copy.")
                .arg(path));
    }

    Font readFont()
    {
        FontInfo info = readInfoRows(database_);
        const auto count =
            std::clamp<qint64>(database_.queryInteger("SELECT max(id) FROM glyphs"), 0, 0x10000);
        const auto self = shared_from_this();
        try {
            // Indexing the glyphs takes as long as reading them.
            return {std::move(info), static_cast<size_t>(count), [&](const auto& take) {
                        runPipeline<GlyphHeader>(
                            [&](const auto& give) { readHeaderRows(database_, give); },
                            [&](GlyphHeader header) {
                                take(std::make_shared<GlyphSlot>(std::move(header), self));
                            });
                    }};
        } catch (const DamagedProject&) {
            throw;
        } catch (const Error& error) {
            throw database_.damage(error.message());
        }
    }

    void write(const Font& before, const Font& font, const FontChange& change, Progress& progress)
    {
        const std::scoped_lock lock(mutex_);
        database_.transact([&] {
            upgradeSchema(database_);
            writeVersionRows(database_, before, font, change);
            writeRows(database_, font, change, progress);
        });
        // So that whoever copies or moves the one file has every edit.
        database_.checkpoint(false);
    }

    std::vector<GlyphVersion> versions(GlyphId id)
    {
        const std::scoped_lock lock(mutex_);
        return readVersionRows(database_, id);
    }

    Glyph load(const GlyphHeader& header) const override
    {
        QByteArray bytes;
        std::optional<Backdrop> backdrop;
        {
            const std::scoped_lock lock(mutex_);
            Statement& row = outline_->with(header.id);
            if (row.next()) {
                bytes = row.blob(0);
                backdrop = backdropIn(row);
            }
            row.reset();
        }
        auto outline = decodeOutline(bytes);
        if (!outline)
            throw database_.damage(
                Message::tr("the contours of %1 cannot be read.").arg(header.label()));
        return {header, std::move(*outline), std::move(backdrop)};
    }

private:
    mutable std::mutex mutex_;
    Database database_;
    std::unique_ptr<Statement> outline_;
};

namespace {

const QString& openableForWriting(const QString& path)
{
    requireReadableFile(path);
    requireWritablePlace(path);
    return path;
}

void writeWholeProject(Database& database, const Font& font, Progress& progress)
{
    // No journal: until it is renamed, this file is nobody's project.
    database.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = FULL");
    database.transact([&] {
        createSchema(database);
        writeRows(database, font, {font.glyphIds(), {}, {}, true}, progress);
    });
    database.execute("PRAGMA journal_mode = WAL");
}

/// Folds a log that a crash left into the project that is about to be replaced, then removes it.
/// SQLite would otherwise apply that log to the new file.
void retireLog(const QString& path)
{
    if (!QFileInfo::exists(path + "-wal"))
        return;
    try {
        Database(path, Database::Access::ReadWrite, path)
            .execute("PRAGMA wal_checkpoint(TRUNCATE)");
    } catch (const Error&) {
        // Missing or damaged: there is nothing to keep whole.
    }
    QFile::remove(path + "-wal");
    QFile::remove(path + "-shm");
}

} // namespace

void requireRoomForProject(const QString& path, IfExists ifExists)
{
    requireWritablePlace(path);
    if (ifExists == IfExists::Refuse && QFileInfo::exists(path))
        throw Error(Message::tr("“%1” already exists, and was left as it is.").arg(path));
}

void createProject(const QString& path, const Font& font, IfExists ifExists, Progress& progress)
{
    requireWritablePlace(path);
    const ProjectLock lock(path);
    requireRoomForProject(path, ifExists);
    const QString target = QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path;

    // The lock makes this name ours, so a file there is what a killed run left.
    const QString draft = target + "-draft";
    const auto removeDraft = [&] {
        for (const char* suffix : {"", "-wal", "-shm", "-journal"})
            QFile::remove(draft + suffix);
    };
    removeDraft();
    const auto cleanUp = qScopeGuard(removeDraft);
    {
        Database database(draft, Database::Access::Create, path);
        writeWholeProject(database, font, progress);
    }
    if (looksLikeProject(target))
        backUp(target, QDateTime::currentDateTimeUtc());
    retireLog(target);
    std::error_code failure;
    std::filesystem::rename(QFileInfo(draft).filesystemFilePath(),
                            QFileInfo(target).filesystemFilePath(), failure);
    if (failure)
        throw Error(Message::tr("Cannot write “%1”: %2.")
                        .arg(path, QString::fromStdString(failure.message())));
}

Font readProject(const QString& path)
{
    requireReadableFile(path);
    // A connection that may write can tidy the log away when it closes. Where that is not allowed
    // and there is no log, there is no writer either, and the file can be read without one.
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    const bool frozen = !(file.isWritable() && QFileInfo(file.path()).isWritable()) &&
                        !QFileInfo::exists(file.filePath() + "-wal");
    const auto read = [&](Database::Access access) {
        // The transaction stays open, so that contours read later match the headers read now.
        return std::make_shared<ProjectConnection>(path, access, "PRAGMA query_only = ON; BEGIN")
            ->readFont();
    };
    try {
        return read(frozen ? Database::Access::Immutable : Database::Access::ReadWrite);
    } catch (const Error&) {
        // A full disk has no room for the log's index, and must not keep a font from being
        // exported.
        if (QFileInfo(file.filePath() + "-wal").size() > 0 ||
            QFileInfo::exists(file.filePath() + ".lock"))
            throw;
        return read(Database::Access::Immutable);
    }
}

bool looksLikeProject(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

ProjectFile::ProjectFile(const QString& path)
    : path_(openableForWriting(path)), lock_(path),
      connection_(std::make_shared<ProjectConnection>(
          path, Database::Access::ReadWrite,
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON")),
      saved_(connection_->readFont())
{
}

Notices ProjectFile::save(const Font& font, Progress& progress)
{
    Notices notices;
    // Font pins each glyph that it replaces, so writing reads nothing back through the connection.
    const FontChange change = font.changeSince(saved_);
    if (!change.isEmpty()) {
        connection_->requireInPlace(path_);
        if (nextBackup_.hasExpired()) {
            nextBackup_.setRemainingTime(backupInterval);
            notices = backUpIfDue(path_, QDateTime::currentDateTimeUtc());
        }
        connection_->write(saved_, font, change, progress);
    }
    saved_ = font;
    return notices;
}

Notices ProjectFile::save(const Font& font)
{
    Progress unwatched;
    return save(font, unwatched);
}

std::vector<GlyphVersion> ProjectFile::earlierVersions(GlyphId id) const
{
    return connection_->versions(id);
}

} // namespace zigen
